/** An exact fraction with `d > 0`. It is never reduced: a gcd after each of 5,000 instances would take minutes. */
export interface Ratio {
  readonly n: bigint;
  readonly d: bigint;
}

export const ZERO: Ratio = { n: 0n, d: 1n };

export function whole(integer: number): Ratio {
  return { n: BigInt(integer), d: 1n };
}

export function add(a: Ratio, b: Ratio): Ratio {
  return a.d === b.d ? { n: a.n + b.n, d: a.d } : { n: a.n * b.d + b.n * a.d, d: a.d * b.d };
}

export function subtract(a: Ratio, b: Ratio): Ratio {
  return add(a, { n: -b.n, d: b.d });
}

export function multiply(a: Ratio, b: Ratio): Ratio {
  return { n: a.n * b.n, d: a.d * b.d };
}

/** Null for a division by zero. */
export function divide(a: Ratio, b: Ratio): Ratio | null {
  if (b.n === 0n) return null;
  const [n, d] = a.d === b.d ? [a.n, b.n] : [a.n * b.d, a.d * b.n];
  return d > 0n ? { n, d } : { n: -n, d: -d };
}

/** Below zero where `a < b`. */
export function compare(a: Ratio, b: Ratio): number {
  const [left, right] = a.d === b.d ? [a.n, b.n] : [a.n * b.d, b.n * a.d];
  return left < right ? -1 : Number(left > right);
}

/** Halving keeps the operands of equal size, which is what makes a long sum quick. */
export function sum(terms: readonly Ratio[], from = 0, to = terms.length): Ratio {
  if (to - from <= 1) return terms[from] ?? ZERO;
  const middle = (from + to) >> 1;
  return add(sum(terms, from, middle), sum(terms, middle, to));
}

/** The nearest double, also where numerator and denominator are each too large for one. */
export function toNumber({ n, d }: Ratio): number {
  return Number((n << 128n) / d) / 2 ** 128;
}
