import writeExcelFile, { type Cell as ExcelCell } from 'write-excel-file/node';
import { inert } from '../../support/inert-text.ts';
import type { Book, Cell, Sheet } from './sheet.ts';

/** Excel calls a workbook damaged if a cell or a sheet is larger. */
const LONGEST_TEXT = 32_767;
const MOST_COLUMNS = 16_384;

/** A sheet with a column per instance may be too wide to keep; the sheet of runs has the same figures. */
export function toXlsx({ sheets, notes }: Book): Promise<Buffer> {
  const notesSheet: Sheet = { name: 'Notes', columns: [{ title: 'note' }], rows: notes.map((note) => [note]) };
  const fitting = [...sheets, notesSheet].filter(({ columns }) => columns.length <= MOST_COLUMNS);
  return writeExcelFile(
    fitting.map(({ name, columns, rows }) => ({
      sheet: name,
      stickyRowsCount: 1,
      columns: columns.map(({ title }, column) => ({ width: widthFor([title, ...rows.map((row) => row[column])]) })),
      data: [
        columns.map(({ title }) => ({ value: excelText(title), type: String, fontWeight: 'bold' as const })),
        ...rows.map((row) => row.map((cell, column) => excelCell(cell, columns[column].decimals))),
      ],
    })),
  ).toBuffer();
}

/** The text format keeps "007" and "=1+1" as they are even when someone edits the cell. */
function excelCell(cell: Cell, decimals: number | undefined): ExcelCell {
  if (cell === null || cell === '') return null;
  if (typeof cell === 'string') return { value: excelText(cell), type: String, format: '@' };
  return { value: cell, type: Number, format: decimals === undefined ? undefined : (0).toFixed(decimals) };
}

/** Excel reads `_x0041_` as "A" unless its underscore is itself written that way. */
function excelText(text: string): string {
  return inert(text)
    .slice(0, LONGEST_TEXT)
    .replace(/_(?=x[0-9a-f]{4}_)/gi, '_x005F_');
}

/** In characters, where a Chinese one takes two. */
function widthFor(cells: readonly Cell[]): number {
  const width = (cell: Cell): number => {
    return typeof cell === 'number' ? cell.toFixed(3).length : (cell ?? '').replace(/[^ -~]/g, '  ').length;
  };
  return 2 + cells.reduce<number>((widest, cell) => Math.max(widest, Math.min(100, width(cell))), 4);
}
