/** 1234567 as "1,234,567", whatever the machine's locale. */
export function grouped(integer: number): string {
  return String(integer).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** A gap as a percentage, with more decimals the smaller it is, and never 0 unless it is 0. */
export function percent(fraction: number): string {
  if (fraction === 0) return '0%';
  if (fraction < 0) return `-${percent(-fraction)}`;
  if (fraction < 0.000005) return '<0.001%';
  return `${(100 * fraction).toFixed(fraction < 0.01 ? 3 : 1)}%`;
}

/** The fewest decimals, from two, at which differently ranked totals look different. */
export function decimalsFor(standings: ReadonlyArray<{ readonly rank: number; readonly total: number }>): number {
  const blurs = (decimals: number): boolean => {
    return standings.slice(1).some(({ rank, total }, above) => {
      return rank !== standings[above].rank && total.toFixed(decimals) === standings[above].total.toFixed(decimals);
    });
  };
  return [2, 3, 4, 5, 6, 7].find((decimals) => !blurs(decimals)) ?? 8;
}

/** Such as "3" or "2–5". */
export function formatRanks({ low, high }: { readonly low: number; readonly high: number }): string {
  return low === high ? String(low) : `${low}–${high}`;
}
