import { InputError } from '../support/errors.ts';
import { csvRows, ROWS_SEARCHED } from './csv-rows.ts';
import { decodeText } from './decode.ts';
import { readLimited } from './read-file.ts';
import { type Row, rowError, type Table, type TableFormat, type TableOptions } from './table.ts';

/** Reads a CSV file or an xlsx workbook, told apart by content. */
export async function readTable(path: string, format: TableFormat, options: TableOptions): Promise<Table> {
  return parseTable(path, readLimited(path, 'table'), format, options);
}

/** Takes a table as a spreadsheet saves one: with a title, empty rows and columns, a repeated header. */
export async function parseTable(
  path: string,
  bytes: Buffer,
  format: TableFormat,
  options: TableOptions,
): Promise<Table> {
  const signature = bytes.toString('hex', 0, 4);
  if (signature === '504b0304') return workbookTable(path, bytes, format, options);
  if (signature === 'd0cf11e0') {
    throw new InputError(`${path}: this is an old .xls workbook, or has a password; save it as .xlsx or "CSV UTF-8"`);
  }
  const { delimiter, rows } = csvRows(path, decodeText(bytes, path, options.encoding), format);
  return { path, delimiter, ...underHeader(path, rows, format) };
}

async function workbookTable(path: string, bytes: Buffer, format: TableFormat, { warn }: TableOptions): Promise<Table> {
  const { readSheets } = await import('./workbook/read-sheets.ts');
  const sheets = readSheets(path, bytes).filter(({ rows }) => rows.length > 0);
  const headerOf = (rows: readonly Row[]): Row => rows[format.findHeader(rows.slice(0, ROWS_SEARCHED))];
  const fitting = sheets.filter(({ rows }) => headerOf(rows) !== undefined);
  const sheet = fitting.find(({ rows }) => format.isPreferred?.(headerOf(rows))) ?? fitting.at(0) ?? sheets.at(0);
  const place = sheet && sheets.length > 1 ? `${path}, sheet "${sheet.name}"` : path;
  const table = { path: place, delimiter: ',', sheet: sheet?.name, ...underHeader(place, sheet?.rows ?? [], format) };
  const others = sheets.filter((other) => other !== sheet).map(({ name }) => `"${name}"`);
  if (others.length > 0) warn(`${path}: read the sheet "${table.sheet}"; sheets not used: ${others.join(', ')}`);
  return table;
}

function underHeader(path: string, all: readonly Row[], format: TableFormat): Pick<Table, 'header' | 'rows'> {
  if (all.length === 0) throw new InputError(`${path}: the file is empty; expected ${format.expected}`);
  const headerAt = format.findHeader(all.slice(0, ROWS_SEARCHED));
  if (headerAt < 0) {
    const likeliest = all.slice(0, ROWS_SEARCHED).find(({ cells }) => cells.filter(Boolean).length > 1) ?? all[0];
    const found = likeliest.cells.slice(0, 12).map((cell) => `"${cell.slice(0, 40)}"`);
    throw rowError({ path }, likeliest, `no header found; expected ${format.expected}, found ${found.join(', ')}`);
  }
  const width = all[headerAt].cells.findLastIndex(Boolean) + 1;
  const [header, ...rows] = all.slice(headerAt).map((row) => fitToWidth(path, row, width));
  const repeatsHeader = (row: Row): boolean => row.cells.every((cell, column) => cell === header.cells[column]);
  return { header, rows: rows.filter((row) => !repeatsHeader(row)) };
}

function fitToWidth(path: string, { line, cells }: Row, width: number): Row {
  const used = cells.findLastIndex(Boolean) + 1;
  if (used > width) {
    const advice = 'every column needs a name and, in CSV, a value that holds the separator needs quotes';
    throw rowError({ path }, { line }, `${used} values under a header of ${width}; ${advice}`);
  }
  return { line, cells: Array.from({ length: width }, (_, column) => cells[column] ?? '') };
}
