// A decimal is a number as text in its one plain form, such as `-12.5`: equal numbers are equal texts.
import { compare, multiply, type Ratio } from './ratio.ts';

const WRITTEN = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,4}))?$/i;
const MOST_DIGITS = { whole: 60, fraction: 400 };

/** A number as programs print it (`+07`, `.50`, `1e+06`) as a decimal. Null for anything else, and from 1e60 up. */
export function parseDecimal(written: string): string | null {
  const match = written.length <= 1000 ? WRITTEN.exec(written.trim()) : null;
  if (match === null) return null;
  const [, sign, before, after = '', exponent = '0'] = match;
  const digits = before + after;
  if (digits === '') return null;
  const point = before.length + Number(exponent);
  const padded = '0'.repeat(Math.max(0, -point)) + digits.padEnd(point, '0');
  const whole = padded.slice(0, Math.max(0, point)).replace(/^0+/, '') || '0';
  const fraction = padded.slice(Math.max(0, point)).replace(/(?<!0)0+$/, '');
  if (whole.length > MOST_DIGITS.whole || fraction.length > MOST_DIGITS.fraction) return null;
  const size = fraction === '' ? whole : `${whole}.${fraction}`;
  return sign === '-' && size !== '0' ? `-${size}` : size;
}

export function ratioOf(decimal: string): Ratio {
  const point = decimal.indexOf('.');
  if (point < 0) return { n: BigInt(decimal), d: 1n };
  return { n: BigInt(decimal.replace('.', '')), d: 10n ** BigInt(decimal.length - point - 1) };
}

/** A setting by its digits, so that 0.1 is one tenth and not the nearest double. */
export function ratioOfSetting(setting: number): Ratio {
  const decimal = parseDecimal(String(setting));
  if (decimal === null) throw new RangeError(`expected a number, found ${setting}`);
  return ratioOf(decimal);
}

/** Below zero where `a < b`. */
export function compareDecimals(a: string, b: string): number {
  return compare(ratioOf(a), ratioOf(b));
}

/** `-1234567.125` as "-1,234,567.125". No digit is dropped. */
export function showDecimal(decimal: string): string {
  return decimal.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

/** Null where the product is out of range. */
export function multiplyDecimals(a: string, b: string): string | null {
  const { n, d } = multiply(ratioOf(a), ratioOf(b));
  return parseDecimal(`${n}e-${String(d).length - 1}`);
}
