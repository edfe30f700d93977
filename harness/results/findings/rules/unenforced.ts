import type { Result } from '../../../store/facts.ts';
import { playersOf } from '../../../store/state.ts';
import { plural } from '../../../support/plural.ts';
import type { Rule } from '../rule.ts';
import { command, regrade } from '../wording.ts';

/** The settings say what was asked for; the results say what the machine could do. */
export const unenforced: Rule = (subject) => {
  const results = playersOf(subject.state).flatMap((player) => player.results);
  return enforcementSentences(results).map((message) => ({
    code: 'unenforced',
    level: 'note',
    facts: message.replace(/^.* made /, ''),
    message,
    remedy: `${command('doctor')} tells what this machine lacks. Then ${regrade(subject, '--sandbox', 'required')} makes them again.`,
  }));
};

/** Also for a team's own page, which tells of its own runs only. */
export function enforcementSentences(results: ReadonlyArray<Result | undefined>): string[] {
  let [unconfined, unlimited] = [0, 0];
  const limits = new Set<string>();
  for (const result of results) {
    if (result === undefined || result.plan === null) continue;
    if (!result.sandboxed) unconfined++;
    if (result.unenforced.length > 0) unlimited++;
    for (const limit of result.unenforced) limits.add(limit);
  }
  const runs = (count: number): string => plural(count, 'counted run was', 'counted runs were');
  return [
    unconfined > 0 && `${runs(unconfined)} made outside the sandbox.`,
    unlimited > 0 && `${runs(unlimited)} made with these limits not enforced: ${[...limits].join(', ')}.`,
  ].filter((sentence) => sentence !== false);
}
