import type { GroupScore } from '../results/api.ts';
import { showPoints } from './figures.ts';

/** A line for each group, indented by its depth. */
export function groupLines(groups: readonly GroupScore[]): string[] {
  return groups.map(({ name, depth, points, outOf, accepted, cases, detail }) => {
    const score = `${showPoints(points)}${outOf === null ? '' : ` of ${showPoints(outOf)}`}`;
    return `${'  '.repeat(depth)}${name}: ${score}, with ${accepted} of ${cases} accepted; ${detail}`;
  });
}
