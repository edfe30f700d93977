import { CsvError, parse } from 'csv-parse/sync';
import { cleanCell, type Row, rowError, type TableFormat } from './table.ts';

const DELIMITERS = ['\t', ';', ',', '|', '，'];
export const ROWS_SEARCHED = 20;

interface Parsed {
  /** Up to the fault, if there is one. */
  readonly rows: Row[];
  readonly fault?: CsvError;
}

/** The rows that hold something, split at whichever separator the text uses. */
export function csvRows(path: string, written: string, format: TableFormat): { delimiter: string; rows: Row[] } {
  // Excel's "sep=;" line is blanked, not removed, to keep the line numbers.
  const text = written
    .replace(/\r\n?/g, '\n')
    .replace(/^"?sep=."?$/im, '')
    .replace(/\cZ\s*$/, '');
  const delimiter = chooseDelimiter(text, format);
  const { rows, fault } = parseRows(text, delimiter);
  if (!fault) return { delimiter, rows };
  if (fault.code !== 'CSV_QUOTE_NOT_CLOSED') {
    throw rowError({ path }, { line: Number(fault.lines) }, 'text follows a closing quote');
  }
  throw rowError({ path }, { line: (rows.at(-1)?.line ?? 0) + 1 }, 'a quote is opened and never closed');
}

/** The separator that yields a header and splits the most rows; commas lose ties, since numbers hold them too. */
function chooseDelimiter(text: string, format: TableFormat): string {
  const scores = DELIMITERS.map((delimiter) => {
    const { rows, fault } = parseRows(text.slice(0, 2 ** 20), delimiter, ROWS_SEARCHED);
    const split = rows.filter(({ cells }) => cells.length > 1).length;
    if (format.findHeader(rows) >= 0) return ROWS_SEARCHED + 1 + split + (fault ? 0 : 0.5);
    return split + (fault && text.includes(delimiter) ? 0.5 : 0);
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

function parseRows(text: string, delimiter: string, most?: number): Parsed {
  const rows: Row[] = [];
  try {
    parse(text, {
      delimiter,
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
      skip_records_with_empty_values: true,
      to: most,
      on_record: (record: string[], { lines }) => {
        const cells = record.map(cleanCell);
        if (cells.some(Boolean)) rows.push({ line: lines, cells });
        return null;
      },
    });
    return { rows };
  } catch (error) {
    if (error instanceof CsvError) return { rows, fault: error };
    throw error;
  }
}
