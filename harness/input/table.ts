import { InputError } from '../support/errors.ts';

export interface Row {
  /** The 1-based line on which the row ends, or its number in a workbook. */
  readonly line: number;
  /** Trimmed; in a table, as many as the header has. */
  readonly cells: readonly string[];
}

export interface Table {
  /** For messages: the file, and a workbook's sheet. */
  readonly path: string;
  /** A comma for a workbook, whose numbers have a decimal point too. */
  readonly delimiter: string;
  /** Its name, if the table is in a workbook. */
  readonly sheet?: string;
  readonly header: Row;
  readonly rows: readonly Row[];
}

export interface TableFormat {
  /** Finds the header among the first rows, or returns -1. Rows above it are a title. */
  readonly findHeader: (rows: readonly Row[]) => number;
  /** Completes "expected …" when no header is found. */
  readonly expected: string;
  /** Among a workbook's sheets, one with such a header goes first. */
  readonly isPreferred?: (header: Row) => boolean;
}

export interface TableOptions {
  /** The code page of a text that is not Unicode. */
  readonly encoding?: string;
  readonly warn: (message: string) => void;
}

/** A table whose header must have each of these columns, given as lists of accepted names. */
export function withColumns(...required: ReadonlyArray<readonly string[]>): TableFormat {
  return {
    findHeader: (rows) => rows.findIndex((row) => required.every((names) => columnsNamed(row, names).length > 0)),
    expected: `the columns ${required.map(([name]) => name).join(', ')}`,
  };
}

/** A column's name without its letter case, spaces and punctuation. */
export function foldTitle(title: string): string {
  return title
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_.:#*()-]/g, '');
}

/** The columns with these names, in the order of the names. */
export function columnsNamed(header: Row, names: readonly string[]): number[] {
  const titles = header.cells.map(foldTitle);
  return names.map(foldTitle).flatMap((name) => titles.flatMap((title, column) => (title === name ? [column] : [])));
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

/** Names the columns that hold something and were not read. */
export function warnOfUnusedColumns(table: Table, used: readonly number[], { warn }: TableOptions): void {
  const unused = table.header.cells.flatMap((title, column) => {
    const isUnused = !used.includes(column) && table.rows.some(({ cells }) => cells[column] !== '');
    return isUnused ? [title === '' ? `column ${column + 1}` : `"${title}"`] : [];
  });
  if (unused.length > 0) warn(`${table.path}: columns not used: ${unused.join(', ')}`);
}

export function requiredCell(table: Table, row: Row, column: number): string {
  if (row.cells[column] !== '') return row.cells[column];
  throw rowError(table, row, `the ${table.header.cells[column] || 'first'} column is empty`);
}

export function rowError({ path }: Pick<Table, 'path'>, { line }: Pick<Row, 'line'>, cause: string): InputError {
  return new InputError(`${path}: line ${line}: ${cause}`);
}

/** `="007"` keeps a spreadsheet from dropping zeros, and `'=1+1` from seeing a formula. */
export function cleanCell(cell: string): string {
  return cell
    .replace(/[\u200b\ufeff]/g, '')
    .replaceAll('\0', '')
    .replace(/\u00a0/g, ' ')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=[=+\-@]|0\d+$)/, '')
    .normalize('NFC');
}
