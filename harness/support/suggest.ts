import { closest, distance } from 'fastest-levenshtein';

/** `; did you mean "x"?` when one of the known words is near enough, otherwise nothing. */
export function didYouMean(word: string, known: readonly string[]): string {
  if (known.length === 0 || word.length > 200) return '';
  const folded = known.map((candidate) => candidate.toLowerCase());
  const nearest = closest(word.toLowerCase(), folded);
  const near = distance(word.toLowerCase(), nearest) <= Math.max(2, nearest.length / 3);
  return near ? `; did you mean "${known[folded.indexOf(nearest)]}"?` : '';
}
