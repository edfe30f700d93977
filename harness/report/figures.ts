// How the figures of a team are written, the same in a terminal, a page and a sheet's notes.
import { message, type Text } from '../messages/message.ts';
import type { Problem } from '../problems/problem.ts';
import type { Measures } from '../results/api.ts';
import { showDecimal } from '../support/decimal.ts';
import { percent } from '../support/numbers.ts';

const MEAN_DIGITS = 6;

/** Every whole digit, and fractions up to six significant digits. */
export function showMean(mean: number | null): string {
  if (mean === null) return '';
  const rounded = Math.abs(mean) >= 10 ** (MEAN_DIGITS - 1) ? Math.round(mean) : Number(mean.toPrecision(MEAN_DIGITS));
  return showDecimal(String(rounded));
}

/** Such as "1.2%" or, where the optimum lies somewhere between the best known value and the bound, "1.2% to 3.4%". */
export function showGap({ gap, gapToBest }: Pick<Measures, 'gap' | 'gapToBest'>): Text {
  if (gap === null || gapToBest === null) return '';
  const [least, most] = gapToBest < gap ? [gapToBest, gap] : [gap, gapToBest];
  return percent(least) === percent(most)
    ? percent(least)
    : message('report.gap-range', { least: percent(least), most: percent(most) });
}

/** Full marks, which a formula without fixed ones makes a long fraction. */
export function showPoints(points: number): string {
  return String(Number(points.toFixed(6)));
}

export function describeDirection({ objective, valueName }: Pick<Problem, 'objective' | 'valueName'>): string {
  return `the ${objective === 'max' ? 'highest' : 'lowest'} ${valueName} is best`;
}

export function signedPercent(fraction: number): string {
  return `${fraction > 0 ? '+' : ''}${percent(fraction)}`;
}

/** A rank on the live board, with how far the final round moved the team: "5 (up 2)". */
export function describeMove(liveRank: number | undefined, rank: number): string {
  if (liveRank === undefined) return '';
  if (liveRank === rank) return String(liveRank);
  return `${liveRank} (${liveRank > rank ? 'up' : 'down'} ${Math.abs(liveRank - rank)})`;
}
