import type { SharedFractions } from './formula.ts';

/**
 * Sums each team's scores exactly. Halving keeps the operands of equal size and nothing is reduced, because a gcd
 * after each of 5,000 instances would take minutes.
 */
export function sumExactly(terms: readonly SharedFractions[], teams: number): SharedFractions {
  if (terms.length === 0) return { numerators: new Array<bigint>(teams).fill(0n), denominator: 1n };
  if (terms.length === 1) return terms[0];
  const left = sumExactly(terms.slice(0, terms.length >> 1), teams);
  const right = sumExactly(terms.slice(terms.length >> 1), teams);
  return {
    numerators: left.numerators.map(
      (part, team) => part * right.denominator + right.numerators[team] * left.denominator,
    ),
    denominator: left.denominator * right.denominator,
  };
}

/** The nearest doubles, also where numerator and denominator are each too large for one. */
export function toNumbers({ numerators, denominator }: SharedFractions): number[] {
  return numerators.map((numerator) => Number((numerator << 128n) / denominator) / 2 ** 128);
}
