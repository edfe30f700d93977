import type { Result } from '../store/facts.ts';
import { playersOf, type State, teamsLeftOut } from '../store/state.ts';
import { plural, someNames } from '../support/plural.ts';

/** What makes finished standings less than a class's sure grades, a sentence each. */
export function caveatsOf(state: State): string[] {
  const leftOut = teamsLeftOut(state);
  const absence = `${plural(leftOut.length, 'team')} of the class with a stored upload: ${someNames(leftOut)}`;
  return [
    ...(leftOut.length > 0
      ? [`The line-up leaves out ${absence}. \`run --update --out ${state.folder}\` brings them back.`]
      : []),
    ...enforcementCaveats(playersOf(state).flatMap(({ results }) => results)),
  ];
}

/** The settings say what was asked for; the results say what the machine could do. */
export function enforcementCaveats(results: ReadonlyArray<Result | undefined>): string[] {
  const ran = results.filter((result): result is Result => result !== undefined && result.plan !== null);
  const unconfined = ran.filter(({ sandboxed }) => !sandboxed);
  const unlimited = ran.filter(({ unenforced }) => unenforced.length > 0);
  const limits = [...new Set(unlimited.flatMap(({ unenforced }) => unenforced))].join(', ');
  const runs = ({ length }: readonly Result[]): string => plural(length, 'counted run was', 'counted runs were');
  return [
    unconfined.length > 0 && `${runs(unconfined)} made outside the sandbox.`,
    unlimited.length > 0 && `${runs(unlimited)} made with these limits not enforced: ${limits}.`,
  ].filter((caveat) => caveat !== false);
}
