import type { Workbook } from './workbook.ts';

const DAY_MS = 86_400_000;

/** Formats that a workbook names by number alone, as far as their kind matters; 27 and up are East Asian. */
const BUILT_IN: ReadonlyArray<readonly [code: string, ids: readonly number[]]> = [
  ['0%', [9, 10]],
  ['y-m-d', [14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58]],
  ['h:mm', [18, 19, 20, 21, 32, 33, 34, 35, 45, 46, 47]],
  ['y-m-d h:mm', [22]],
];

/** Makes the reader of a number cell, which gives what its style means: a date, a percentage, an id with zeros. */
export function numberReader(workbook: Workbook): (written: string, style: number) => string {
  const codes = new Map(BUILT_IN.flatMap(([code, ids]) => ids.map((id) => [id, code])));
  for (const { attributes } of workbook.shared('styles', 'numFmts', 'numFmt')) {
    codes.set(Number(attributes.numFmtId), attributes.formatCode);
  }
  const styles = workbook.shared('styles', 'cellXfs', 'xf').map((xf) => codes.get(Number(xf.attributes.numFmtId)));
  const dayZero = workbook.countsDaysFrom1904() ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return (written, style) => {
    const value = Number(written);
    if (written === '' || !Number.isFinite(value)) return written;
    const [code] = (styles[style] ?? '').split(';');
    const symbols = code.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|general|e[+-]/gi, '');
    if (/[ymdhs]/i.test(symbols)) return dateText(value, dayZero, symbols);
    if (symbols.includes('%')) return `${digitsOf(value * 100)}%`;
    // Ids are kept as numbers under formats such as 000 and "B"00000000.
    const [, prefix, zeros] = /^((?:"[a-z]*"|\\[a-z])*)(00+)$/i.exec(code) ?? [];
    if (zeros && /^\d+$/.test(written)) return prefix.replace(/["\\]/g, '') + written.padStart(zeros.length, '0');
    return /^-?\d+$/.test(written) ? written : digitsOf(value);
  };
}

/** A spreadsheet keeps 15 digits, and stores 18.1 as 18.100000000000001. */
function digitsOf(value: number): string {
  return String(Number(value.toPrecision(15)));
}

/** A time that the format hides is kept; a whole day under a format with no time is a date alone. */
function dateText(days: number, dayZero: number, symbols: string): string {
  const date = new Date(dayZero + Math.round((days * DAY_MS) / 10) * 10);
  if (Number.isNaN(date.getTime())) return String(days);
  const [day, time] = date
    .toISOString()
    .replace(/(\.000)?Z$/, '')
    .split('T');
  if (days < 1) return time;
  return Number.isInteger(days) && !/[hs]/i.test(symbols) ? day : `${day} ${time}`;
}
