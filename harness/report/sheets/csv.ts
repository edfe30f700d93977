import { stringify } from 'csv-stringify/sync';
import { inert } from '../../support/inert-text.ts';
import type { Book, Cell } from './sheet.ts';

/** The first sheet as Excel reads it: a byte-order mark tells it that the text is UTF-8. */
export function toCsv({ sheets: [{ columns, rows }] }: Book): string {
  const records = [columns.map(({ title }) => title), ...rows].map((row) => row.map(csvCell));
  // Where a spreadsheet also splits at semicolons, an unquoted one would start a new cell.
  return stringify(records, { bom: true, record_delimiter: 'windows', quoted_match: /;/ });
}

function csvCell(cell: Cell): string {
  if (cell === null) return '';
  if (typeof cell === 'number') return String(Number(cell.toFixed(8)));
  const text = inert(cell);
  // The library's own escape misses a formula after a space.
  if (/^\s*[=+\-@]/.test(text.normalize('NFKC'))) return `'${text}`;
  return wouldBeRewritten(text) ? `="${text}"` : text;
}

/** Even in quotes, Excel turns 007 into 7, 1-2 into a date and a long id into 1.23E+11. */
function wouldBeRewritten(text: string): boolean {
  return /^\d+([-/:.eE]\d+)*$/.test(text) && !/^(0|[1-9]\d{0,10})$/.test(text);
}
