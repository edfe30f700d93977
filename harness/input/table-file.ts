import { CsvError, parse } from 'csv-parse/sync';
import { InputError } from '../support/errors.ts';
import { decodeText } from './decode.ts';
import { readLimited } from './read-file.ts';

export interface Row {
  /** The 1-based line on which the row ends. */
  readonly line: number;
  /** Trimmed; as many as the header has. */
  readonly cells: readonly string[];
}

export interface Table {
  readonly path: string;
  readonly delimiter: string;
  readonly header: Row;
  readonly rows: readonly Row[];
}

export interface TableFormat {
  /** Finds the header among the first rows, or returns -1. Rows above it are a title. */
  readonly findHeader: (rows: readonly Row[]) => number;
  /** Completes "expected …" when no header is found. */
  readonly expected: string;
}

const DELIMITERS = ['\t', ';', ',', '|', '，'];
const ROWS_SEARCHED = 20;

/** Reads a CSV file as a spreadsheet saves one: any separator, a title, empty rows and columns, a repeated header. */
export function readTable(path: string, format: TableFormat, legacyEncoding?: string): Table {
  const bytes = readLimited(path, 'table');
  if (['504b0304', 'd0cf11e0'].includes(bytes.toString('hex', 0, 4))) {
    throw new InputError(`${path}: this is a workbook or an archive, not text; save the sheet as "CSV UTF-8"`);
  }
  // Excel's "sep=;" line is blanked, not removed, to keep the line numbers.
  const text = decodeText(bytes, path, legacyEncoding)
    .replace(/\r\n?/g, '\n')
    .replace(/^"?sep=."?$/im, '')
    .replace(/\cZ\s*$/, '');
  if (text.trim() === '') throw new InputError(`${path}: the file is empty; expected ${format.expected}`);

  const delimiter = chooseDelimiter(text, format);
  const all = parseRows(path, text, delimiter);
  const headerAt = format.findHeader(all.slice(0, ROWS_SEARCHED));
  if (headerAt < 0)
    throw new InputError(`${path}: line ${all[0]?.line ?? 1}: no header found; expected ${format.expected}`);
  const width = all[headerAt].cells.findLastIndex(Boolean) + 1;
  const [header, ...rows] = all.slice(headerAt).map((row) => fitToWidth(path, row, width));
  const repeatsHeader = (row: Row): boolean => row.cells.every((cell, column) => cell === header.cells[column]);
  return { path, delimiter, header, rows: rows.filter((row) => !repeatsHeader(row)) };
}

/** A table whose header must have each of these columns, given as lists of accepted names. */
export function withColumns(...required: ReadonlyArray<readonly string[]>): TableFormat {
  return {
    findHeader: (rows) => rows.findIndex((row) => required.every((names) => columnsNamed(row, names).length > 0)),
    expected: `the columns ${required.map(([name]) => name).join(', ')}`,
  };
}

/** The columns with one of these names, whatever their letter case, spaces and underscores. */
export function columnsNamed(header: Row, names: readonly string[]): number[] {
  const fold = (name: string): string =>
    name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[\s_.:#-]/g, '');
  const folded = names.map(fold);
  return header.cells.flatMap((cell, column) => (folded.includes(fold(cell)) ? [column] : []));
}

/** The column with the earliest of these names that the header has, or -1. */
export function findColumn(table: Table, names: readonly string[]): number {
  for (const name of names) {
    const columns = columnsNamed(table.header, [name]);
    if (columns.length > 1) throw rowError(table, table.header, `two columns are called "${name}"`);
    if (columns.length === 1) return columns[0];
  }
  return -1;
}

export function requiredCell(table: Table, row: Row, column: number): string {
  if (row.cells[column] !== '') return row.cells[column];
  throw rowError(table, row, `the ${table.header.cells[column] || 'first'} column is empty`);
}

export function rowError({ path }: Pick<Table, 'path'>, { line }: Pick<Row, 'line'>, cause: string): InputError {
  return new InputError(`${path}: line ${line}: ${cause}`);
}

/** The separator that yields a header and splits the most rows; commas lose ties, since numbers hold them too. */
function chooseDelimiter(text: string, format: TableFormat): string {
  const merits = DELIMITERS.map((delimiter) => {
    try {
      const rows = parseRows('', text.slice(0, 2 ** 20), delimiter, ROWS_SEARCHED);
      return format.findHeader(rows) < 0 ? 0 : rows.filter(({ cells }) => cells.length > 1).length;
    } catch {
      return text.includes(delimiter) ? 0.5 : 0;
    }
  });
  return DELIMITERS[merits.indexOf(Math.max(...merits))];
}

function parseRows(path: string, text: string, delimiter: string, most?: number): Row[] {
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
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (error.code !== 'CSV_QUOTE_NOT_CLOSED')
      throw rowError({ path }, { line: Number(error.lines) }, 'text follows a closing quote');
    throw rowError({ path }, { line: (rows.at(-1)?.line ?? 0) + 1 }, 'a quote is opened and never closed');
  }
  return rows;
}

/** `="007"` is how a spreadsheet is told to keep leading zeros. */
function cleanCell(cell: string): string {
  return cell
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/\u00a0/g, ' ')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .normalize('NFC');
}

function fitToWidth(path: string, { line, cells }: Row, width: number): Row {
  const used = cells.findLastIndex(Boolean) + 1;
  if (used > width) {
    const cause = `${used} values under a header of ${width}; a value that holds the separator needs quotes`;
    throw rowError({ path }, { line }, cause);
  }
  return { line, cells: Array.from({ length: width }, (_, column) => cells[column] ?? '') };
}
