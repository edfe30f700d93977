import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { errorCode } from '../support/errors.ts';
import { STANDINGS_FILE } from './format.ts';
import { type StoredRun, scoreRun, unfinishedRuns } from './stored-run.ts';

const STANDINGS_SCHEMA = z.object({
  standings: z.array(z.object({ rank: z.number(), team: z.string(), total: z.number() })),
});

/** How the announced standings differ from those that this run's profits give. */
export function standingsDifferences(run: StoredRun): string[] {
  let announced: z.infer<typeof STANDINGS_SCHEMA>['standings'];
  try {
    const text = readFileSync(join(run.folder, STANDINGS_FILE), 'utf8').replace(/^\uFEFF/, '');
    announced = STANDINGS_SCHEMA.parse(JSON.parse(text)).standings;
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') return ['damaged; it is not a list of ranks, teams and totals'];
    // An unfinished tournament has announced nothing, and its missing runs are reported already.
    return unfinishedRuns(run) > 0 ? [] : ['missing'];
  }
  const unlisted = new Map(scoreRun(run).standings.map((standing) => [standing.team, standing]));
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
