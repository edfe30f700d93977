import type { XmlElement } from '@rgrove/parse-xml';
import { descend } from './workbook.ts';

export interface SheetRow {
  readonly line: number;
  readonly element: XmlElement;
  readonly cells: ReadonlyArray<{ readonly column: number; readonly element: XmlElement }>;
}

/** A sheet's rows and cells with their places. One that states no place follows the one before it. */
export function sheetRows(sheet: XmlElement): SheetRow[] {
  let line = 0;
  return descend(sheet, 'sheetData', 'row').map((row) => {
    line = Number(row.attributes.r) || line + 1;
    let column = -1;
    const cells = descend(row, 'c').map((element) => {
      column = placeOf(element.attributes.r)?.column ?? column + 1;
      return { column, element };
    });
    return { line, element: row, cells };
  });
}

/** B7 is column 1 on line 7. */
export function placeOf(reference = ''): { column: number; line: number } | undefined {
  const [, letters, line] = /^([A-Z]{1,3})(\d{1,7})$/.exec(reference) ?? [];
  if (letters === undefined) return undefined;
  return {
    column: [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1,
    line: Number(line),
  };
}

export function columnLetters(column: number): string {
  return (column < 26 ? '' : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}
