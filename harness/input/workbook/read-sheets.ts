import type { XmlElement } from '@rgrove/parse-xml';
import { InputError } from '../../support/errors.ts';
import { cleanCell, type Row } from '../table.ts';
import { numberReader } from './number-formats.ts';
import { placeOf, sheetRows } from './sheet-cells.ts';
import { damaged, descend, Workbook } from './workbook.ts';

/** Counting the empty ones left of a value, and those that a merge covers. */
const MOST_CELLS = 5_000_000;

type Lines = Map<number, string[]>;

/** Each visible sheet's rows that hold something, as text. */
export function readSheets(path: string, bytes: Buffer): Array<{ name: string; rows: Row[] }> {
  const workbook = new Workbook(path, bytes);
  const textOf = cellReader(workbook);
  let cellCount = 0;
  const count = (cells: number): void => {
    cellCount += cells;
    if (cellCount > MOST_CELLS) throw new InputError(`${path}: more than ${MOST_CELLS} cells, the limit for one table`);
  };
  return workbook.sheets().map(({ name, part }) => {
    const sheet = workbook.xml(part);
    const lines: Lines = new Map();
    for (const { line, cells } of sheetRows(sheet)) {
      const texts: string[] = [];
      for (const { column, element } of cells) {
        const text = cleanCell(textOf(element));
        if (text !== '') texts[column] = text;
      }
      count(texts.length);
      if (texts.length > 0) lines.set(line, texts);
    }
    for (const merge of descend(sheet, 'mergeCells', 'mergeCell'))
      fillMergedCells(merge.attributes.ref ?? '', lines, count);
    return {
      name,
      rows: [...lines].map(([line, texts]) => ({ line, cells: Array.from(texts, (text) => text ?? '') })),
    };
  });
}

function cellReader(workbook: Workbook): (cell: XmlElement) => string {
  const strings = workbook.shared('sharedStrings', 'si').map(richText);
  const numberOf = numberReader(workbook);
  return (cell) => {
    const { t: type = 'n', s: style = '0' } = cell.attributes;
    if (type === 'inlineStr') return descend(cell, 'is').map(richText).join('');
    const value = descend(cell, 'v')[0]?.text ?? '';
    // A script's formula has no result until a spreadsheet has opened and saved it; that is not an empty cell.
    if (value === '') return type !== 'str' && descend(cell, 'f').length > 0 ? '#UNCALCULATED!' : '';
    if (type === 'n') return numberOf(value, Number(style));
    if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
    // Such a date has no zone, whatever its writer appended.
    if (type === 'd') return value.replace(/Z$/, '');
    if (type !== 's') return unescaped(value);
    if (Number(value) in strings) return strings[Number(value)];
    throw damaged(workbook.path, `the text of cell ${cell.attributes.r} is missing`);
  };
}

/** Without its phonetic guides. */
function richText(item: XmlElement): string {
  return unescaped([...descend(item, 't'), ...descend(item, 'r', 't')].map(({ text }) => text).join(''));
}

function unescaped(text: string): string {
  return text.replace(/_x([0-9a-f]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** Repeats a merged cell's value over its range, except a title, which is alone on its line. */
function fillMergedCells(range: string, lines: Lines, count: (cells: number) => void): void {
  const [first, last] = range.split(':').map((reference) => placeOf(reference));
  const top = first && lines.get(first.line);
  const value = first && top?.[first.column];
  if (!first || !last || !top || value === undefined) return;
  const lastColumn = top.filter(Boolean).length > 1 ? last.column : first.column;
  count(Math.max(0, last.line - first.line + 1) * (lastColumn + 1));
  for (let line = first.line; line <= last.line; line++) {
    const texts = lines.get(line);
    for (let column = first.column; texts && column <= lastColumn; column++) texts[column] = value;
  }
}
