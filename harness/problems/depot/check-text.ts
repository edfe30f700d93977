import { grouped } from '../../support/numbers.ts';
import type { CheckResult } from './check.ts';

/** What `check` prints: the profit's parts, or the violations. */
export function describeCheck(result: CheckResult): string {
  if (result.breakdown === null) {
    const more = result.violationCount - result.violations.length;
    const lines = result.violations.map(({ message }) => message);
    return [`${result.verdict}:`, ...lines, ...(more > 0 ? [`and ${more} more`] : [])].join('\n  ');
  }
  const { revenue, shipping, centreCost, storeCost } = result.breakdown;
  const parts = [
    ['  revenue', revenue],
    ['- shipping', shipping],
    ['- centre cost', centreCost],
    ['- store cost', storeCost],
    ['= profit', result.profit],
  ] as const;
  const width = Math.max(...parts.map(([, amount]) => grouped(amount).length));
  const heading =
    result.verdict === 'ok'
      ? `ok: feasible, profit ${grouped(result.profit)}`
      : 'negative: feasible, but it loses money and so scores 0';
  return [heading, ...parts.map(([name, amount]) => `${name.padEnd(15)}${grouped(amount).padStart(width)}`)].join(
    '\n  ',
  );
}
