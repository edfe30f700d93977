export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

/** Adds points as people do, so that 0.1 and 0.2 make 0.3. */
export function addPoints(points: readonly number[]): number {
  return Number(points.reduce((sum, each) => sum + each, 0).toFixed(9));
}
