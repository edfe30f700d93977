import type { Result } from '../../../store/facts.ts';
import { playersOf } from '../../../store/state.ts';
import { plural } from '../../../support/plural.ts';
import type { Rule } from '../rule.ts';
import { command, regrade } from '../wording.ts';

/** The settings say what was asked for; the results say what the machine could do. */
export const unenforced: Rule = (subject) => {
  const isLoose = (result: Result | undefined): boolean =>
    result !== undefined && (!result.sandboxed || result.unenforced.length > 0);
  const results = playersOf(subject.state).flatMap((player) => player.results.filter(isLoose));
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
  const ran = results.filter((result): result is Result => result !== undefined && result.plan !== null);
  const unconfined = ran.filter(({ sandboxed }) => !sandboxed);
  const unlimited = ran.filter((result) => result.unenforced.length > 0);
  const limits = [...new Set(unlimited.flatMap((result) => result.unenforced))].join(', ');
  const runs = ({ length }: readonly Result[]): string => plural(length, 'counted run was', 'counted runs were');
  return [
    unconfined.length > 0 && `${runs(unconfined)} made outside the sandbox.`,
    unlimited.length > 0 && `${runs(unlimited)} made with these limits not enforced: ${limits}.`,
  ].filter((sentence) => sentence !== false);
}
