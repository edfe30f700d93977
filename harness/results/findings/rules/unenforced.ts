import { english } from '../../../messages/english.ts';
import { type Message, message } from '../../../messages/message.ts';
import type { Result } from '../../../store/facts.ts';
import { playersOf } from '../../../store/state.ts';
import type { Rule } from '../rule.ts';
import { command } from '../wording.ts';

/** The settings say what was asked for; the results say what the machine could do. */
export const unenforced: Rule = (subject) => {
  const results = playersOf(subject.state).flatMap((player) => player.results);
  return enforcementSentences(results).map((sentence) => ({
    code: 'unenforced',
    level: 'note',
    facts: english(sentence).replace(/^.* made /, ''),
    message: sentence,
    remedy: (to) => message('remedy.unenforced', { doctor: command('doctor'), step: to.set('sandbox', 'required') }),
  }));
};

/** Also for a team's own page, which tells of its own runs only. */
export function enforcementSentences(results: ReadonlyArray<Result | undefined>): Message[] {
  let [unconfined, unlimited] = [0, 0];
  const limits = new Set<string>();
  for (const result of results) {
    if (result === undefined || result.plan === null) continue;
    if (!result.sandboxed) unconfined++;
    if (result.unenforced.length > 0) unlimited++;
    for (const limit of result.unenforced) limits.add(limit);
  }
  return [
    unconfined > 0 && message('report.unconfined', { count: unconfined }),
    unlimited > 0 && message('report.unenforced', { count: unlimited, limits: [...limits].join(', ') }),
  ].filter((sentence) => sentence !== false);
}
