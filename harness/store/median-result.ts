import { compareDecimals } from '../support/decimal.ts';
import type { Result, StoredProblem } from './facts.ts';
import { asJudged, type CountedResult } from './rulings.ts';

/** Views compare results by identity to tell whether anything has changed, so equal repeats give the same object. */
const medians = new WeakMap<CountedResult, CountedResult>();

/**
 * The repeat that counts, with all of them in `repeats`. Of two in the middle it is the worse, and a failed run is
 * worse than any value. While one is a `judge-error` the median is unknown, so that one stands for them.
 * A ruling makes them all equal, so the choice goes by what the judge made of them.
 */
export function medianResult(repeats: readonly CountedResult[], objective: StoredProblem['objective']): CountedResult {
  const judged = repeats.map(asJudged);
  const middle =
    judged.find(({ verdict }) => verdict === 'judge-error') ??
    worstFirst(judged, objective)[Math.floor((repeats.length - 1) / 2)];
  const median = repeats[judged.indexOf(middle)];
  const known = medians.get(median);
  if (known?.repeats?.length === repeats.length && known.repeats.every((each, at) => each === repeats[at]))
    return known;
  const counted = { ...median, repeats };
  medians.set(median, counted);
  return counted;
}

function worstFirst<T extends Pick<Result, 'value'>>(
  results: readonly T[],
  objective: StoredProblem['objective'],
): T[] {
  const sign = objective === 'max' ? 1 : -1;
  return results.toSorted(({ value: a }, { value: b }) =>
    a === null || b === null ? Number(a !== null) - Number(b !== null) : sign * compareDecimals(a, b),
  );
}

/** Every run behind a result that counts: itself, or all its repeats. */
export function runsBehind(result: CountedResult | undefined): readonly CountedResult[] {
  return result === undefined ? [] : (result.repeats ?? [result]);
}
