export type IntegerReading = { readonly value: number } | { readonly fault: string };

/**
 * Makes a reader for whole numbers as a spreadsheet shows them: "1,021,838", "1.021.838", "1 021 838", "37.00",
 * "(20)". Whether "1.000" is one or a thousand is decided by the other cells of the file, or else refused.
 */
export function integerReader(cells: readonly string[], delimiter: string): (cell: string) => IntegerReading {
  const groupMarks = new Set(delimiter === ',' ? [','] : []);
  for (const cell of cells) {
    const [, mark, groups] =
      /^-?[1-9]\d{0,2}([.,])(\d{3}(?:\1\d{3})*)(?:[.,]0{1,2})?$/.exec(normalizeNumber(cell)) ?? [];
    // Beside commas that separate values, a lone point is a decimal point.
    if (mark && groups !== '000' && (groups.length > 3 || delimiter === ';' || mark === ',')) groupMarks.add(mark);
  }
  return (cell) => {
    const text = withoutExponent(normalizeNumber(cell));
    if (/^-?[\d.,]+e[+-]?\d+$/i.test(text)) {
      return {
        fault: 'is in scientific notation, which loses digits; format the cells as whole numbers and save again',
      };
    }
    const grouped = /^(-?[1-9]\d{0,2}([., '’_])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,]0+)?$/.exec(text);
    if (grouped && /^-?\d+[.,]\d{3}$/.test(text) && !groupMarks.has(grouped[2])) {
      return { fault: `is ambiguous: "${grouped[2]}" may mark thousands or decimals; write it without separators` };
    }
    const digits = grouped?.[1].replace(/[^\d-]/g, '') ?? /^(-?\d+)(?:[.,]0*)?$/.exec(text)?.[1];
    if (digits === undefined) return { fault: 'is not a whole number' };
    return Number.isSafeInteger(Number(digits)) ? { value: Number(digits) + 0 } : { fault: 'is too large' };
  };
}

/** Only where every digit is written: 1.021838E+06 is exact, and 1.02E+06 is rounded. */
function withoutExponent(text: string): string {
  const [, first, decimals, exponent] = /^(-?\d)[.,](\d+)e\+?(\d+)$/i.exec(text) ?? [];
  const places = Number(exponent);
  const exact = first !== undefined && decimals.length >= places && /^0*$/.test(decimals.slice(places));
  return exact ? first + decimals.slice(0, places) : text;
}

/** A cell without its currency, and with any way of writing a minus as a leading `-`. */
export function normalizeNumber(cell: string): string {
  return cell
    .normalize('NFKC')
    .replace(/^['+]/, '')
    .replace(/\s*(NT\$|[$€£¥元])\s*/, '')
    .replace(/^[−–]/, '-')
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/^([^-]+)-$/, '-$1');
}
