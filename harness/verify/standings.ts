import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { scoreState } from '../results/score-state.ts';
import { STANDINGS_FILE } from '../store/files.ts';
import { type State, unfinishedRuns } from '../store/state.ts';
import { errorCode } from '../support/errors.ts';

const STANDINGS_SCHEMA = z.object({
  standings: z.array(z.object({ rank: z.number(), team: z.string(), total: z.number() })),
});

/** How the announced standings differ from those that the results give. */
export function standingsDifferences(state: State): string[] {
  let announced: z.infer<typeof STANDINGS_SCHEMA>['standings'];
  try {
    const text = readFileSync(join(state.folder, STANDINGS_FILE), 'utf8').replace(/^\uFEFF/, '');
    announced = STANDINGS_SCHEMA.parse(JSON.parse(text)).standings;
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') return ['damaged; it is not a list of ranks, teams and totals'];
    // A server announces nothing, and an unfinished tournament's missing runs are reported already.
    return state.settings.served || unfinishedRuns(state) > 0 ? [] : ['missing'];
  }
  const unlisted = new Map(scoreState(state).standings.map((standing) => [standing.team, standing]));
  const differences = announced.flatMap((stated) => {
    const actual = unlisted.get(stated.team);
    unlisted.delete(stated.team);
    if (actual === undefined) return [`"${stated.team}" is listed twice, or is not in the tournament`];
    // Totals are rounded once from exact fractions, so they are equal to the last bit on any machine.
    return (['total', 'rank'] as const)
      .filter((figure) => stated[figure] !== actual[figure])
      .map(
        (figure) => `the ${figure} of "${stated.team}" is ${stated[figure]}, but it recomputes to ${actual[figure]}`,
      );
  });
  return [...differences, ...[...unlisted.keys()].map((team) => `"${team}" is not listed`)];
}
