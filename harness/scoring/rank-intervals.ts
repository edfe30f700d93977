import { DEFAULT_SEED, type Interval, middle95, resample, sumAt } from './bootstrap.ts';
import type { Adjustment } from './score-values.ts';

const RESAMPLES = 1000;
/** Totals nearer than this differ only by the order in which doubles were added. */
const TIE_MARGIN = 1e-11;

/**
 * For each team, the ranks it takes in 95% of tournaments on instances redrawn with replacement. An instance's
 * scores do not depend on the other instances, so `scores[team][instance]` need not be computed again.
 */
export function rankIntervals(
  scores: ReadonlyArray<readonly number[]>,
  penalties: ReadonlyArray<Adjustment['penalty']> = [],
): Interval[] {
  if (scores.length < 2) return scores.map(() => ({ low: 1, high: 1 }));
  const rankings = resample(scores[0].length, RESAMPLES, DEFAULT_SEED, (picks) =>
    ranksOf(scores.map((row, team) => afterPenalty(sumAt(row, picks), penalties[team]))),
  );
  return scores.map((_, team) => middle95(rankings.map((ranks) => ranks[team])));
}

/** As `deduction`, in doubles: exact fractions would be too slow for a thousand resamples. */
function afterPenalty(total: number, penalty: Adjustment['penalty']): number {
  if (penalty === undefined || total <= 0) return total;
  return Math.max(0, total - ('points' in penalty ? penalty.points : (total * penalty.percent) / 100));
}

function ranksOf(totals: readonly number[]): Int32Array {
  const order = [...totals.keys()].sort((a, b) => totals[b] - totals[a]);
  const ranks = new Int32Array(totals.length);
  order.forEach((team, place) => {
    const above = order[place - 1];
    ranks[team] = place > 0 && totals[above] - totals[team] < TIE_MARGIN ? ranks[above] : place + 1;
  });
  return ranks;
}
