/** How far a profit is below a ceiling, as a fraction of it. A failed or losing run is a whole gap, as if it built nothing. */
export function gapTo(upperBound: number, profit: number | null): number {
  if (profit === null || profit < 0) return 1;
  return upperBound === 0 ? 0 : (upperBound - profit) / upperBound;
}
