const MOST_FAMILIES = 20;

/**
 * The family of each instance: its name without the sizes and numbers at the end, as `tight` of `tight-20x200-7`.
 * Beyond twenty, the smallest families are all called `other`.
 */
export function familiesOf(names: readonly string[]): string[] {
  const stems = names.map((name) => name.replace(/[-_ ./]*\d(?:[-_ ./\d]|x\d)*$/, '') || 'other');
  const counts = new Map<string, number>();
  for (const stem of stems) counts.set(stem, (counts.get(stem) ?? 0) + 1);
  if (counts.size <= MOST_FAMILIES) return stems;
  const largest = [...counts].sort(([, a], [, b]) => b - a).slice(0, MOST_FAMILIES - 1);
  const kept = new Set(largest.filter(([, count]) => count > 1).map(([stem]) => stem));
  return stems.map((stem) => (kept.has(stem) ? stem : 'other'));
}
