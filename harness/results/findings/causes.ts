import type { Result } from '../../store/facts.ts';
import { groupBy } from '../../support/group-by.ts';

/** A failure's reason without the files, places and figures that differ from team to team. */
export function generalCauseOf({ verdict, detail }: Result): string {
  if (verdict.endsWith('-limit')) return verdict;
  const [line] = detail.split('\n');
  return `${verdict} ${line.replace(/^\S+?:\d+(:\d+)?:/, '').replace(/-?\d+(\.\d+)?/g, '0')}`;
}

/** The most common way in which these runs failed, such as "time-limit: over the CPU time limit". */
export function commonestFailure(results: readonly Result[]): Result {
  return [...groupBy(results, generalCauseOf).values()].reduce((most, group) =>
    group.length > most.length ? group : most,
  )[0];
}
