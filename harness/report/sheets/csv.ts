import { stringify } from 'csv-stringify/sync';
import { inert } from '../../support/inert-text.ts';
import type { Book, Cell } from './sheet.ts';

/** The letters that a date, a time or a number may hold. */
const NUMBER_WORDS =
  /(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*|(?<=\d ?)[ap]m?\b|(?<=[\d.])[et](?=[\d+-])|NT\$|[年月日時时分秒]|[上下]午/gi;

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

/** Even in quotes, Excel turns 007 into 7, Mar-1 into a date, TRUE into a truth value and a long id into 1.23E+11. */
function wouldBeRewritten(text: string): boolean {
  if (/^(0|[1-9]\d{0,10})$/.test(text)) return false;
  if (/^\s*(true|false|#[a-z/0]+[!?]?)\s*$/i.test(text)) return true;
  return (
    /\d/.test(text.normalize('NFKC')) &&
    /^[\d\s.,:/%()+\-\p{Sc}]*$/u.test(text.normalize('NFKC').replace(NUMBER_WORDS, ''))
  );
}
