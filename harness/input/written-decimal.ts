import { parseDecimal } from '../support/decimal.ts';
import { normalizeNumber } from './written-integer.ts';

export type DecimalReading = { readonly value: string } | { readonly fault: string };

type Mark = '.' | ',';

/** A number as written with each decimal mark: whole digits, perhaps in groups of three, a fraction and an exponent. */
const FORMS: Readonly<Record<Mark, RegExp>> = {
  '.': /^-?(?:\d*|[1-9]\d{0,2}([, '’_])\d{3}(?:\1\d{3})*)(?:\.\d*)?(?:e[+-]?\d+)?$/i,
  ',': /^-?(?:\d*|[1-9]\d{0,2}([. '’_])\d{3}(?:\1\d{3})*)(?:,\d*)?(?:e[+-]?\d+)?$/i,
};

/**
 * Makes a reader for real numbers as a spreadsheet shows them: "1,021.5", "1.021,5", "(0.25)", "1.5E-07". Whether
 * "1.250" is above a thousand is decided by the other cells of the file, or by its delimiter, or else refused.
 */
export function decimalReader(cells: readonly string[], delimiter: string): (cell: string) => DecimalReading {
  const shown = new Set(
    cells.flatMap((cell) => (marksOf(normalizeNumber(cell)).length === 1 ? marksOf(normalizeNumber(cell)) : [])),
  );
  // Only a file that separates its values with semicolons is likely to have a decimal comma.
  if (shown.size === 0 && delimiter !== ';') shown.add('.');
  return (cell) => {
    const text = normalizeNumber(cell);
    const marks = marksOf(text);
    const chosen = marks.length > 1 && /[.,]/.test(text) ? marks.filter((mark) => shown.has(mark)) : marks.slice(0, 1);
    if (marks.length > 0 && chosen.length !== 1) {
      return {
        fault: 'is ambiguous: its mark may separate thousands or decimals; write all numbers with a decimal point only',
      };
    }
    const ungrouped = text.replace(chosen[0] === '.' ? /[, '’_]/g : /[. '’_]/g, '').replace(',', '.');
    const value = marks.length > 0 ? parseDecimal(ungrouped) : null;
    return value === null ? { fault: 'is not a number' } : { value };
  };
}

/** The decimal marks under which a text is a number. */
function marksOf(text: string): Mark[] {
  return (['.', ','] as const).filter((mark) => FORMS[mark].test(text));
}
