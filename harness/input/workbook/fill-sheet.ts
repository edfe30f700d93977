import { zipSync } from 'fflate';
import { columnLetters, type SheetRow, sheetRows } from './sheet-cells.ts';
import { Workbook } from './workbook.ts';

/** The workbook with these numbers, by line, in one column of one sheet. Every other part stays as it is. */
export function fillSheet(
  path: string,
  bytes: Buffer,
  sheet: string,
  column: number,
  values: ReadonlyMap<number, string>,
): Buffer {
  const workbook = new Workbook(path, bytes);
  const [{ part }] = workbook.sheets().filter(({ name }) => name === sheet);
  const xml = workbook.text(part);
  const pieces: string[] = [];
  let copied = 0;
  for (const row of sheetRows(workbook.xml(part))) {
    const value = values.get(row.line);
    if (value === undefined) continue;
    const { start, end, style } = cellPosition(row, column);
    const prefix = row.element.name.replace(/row$/, '');
    const attributes = `r="${columnLetters(column)}${row.line}"${style ? ` s="${Number(style)}"` : ''}`;
    pieces.push(xml.slice(copied, start), `<${prefix}c ${attributes}><${prefix}v>${value}</${prefix}v></${prefix}c>`);
    copied = end;
  }
  return Buffer.from(zipSync({ ...workbook.parts, [part]: Buffer.from(pieces.join('') + xml.slice(copied)) }));
}

/** Where the cell is in the XML or, since empty ones are left out, where it belongs. */
function cellPosition({ cells }: SheetRow, column: number): { start: number; end: number; style?: string } {
  const own = cells.find((cell) => cell.column === column)?.element;
  if (own) return { start: own.start, end: own.end, style: own.attributes.s };
  const at = cells.findLast((cell) => cell.column < column)?.element.end ?? cells[0].element.start;
  return { start: at, end: at };
}
