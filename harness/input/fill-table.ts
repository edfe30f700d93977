import { InputError } from '../support/errors.ts';
import { decodeText, encodeLike } from './decode.ts';
import type { Table, TableFormat, TableOptions } from './table.ts';
import { parseTable } from './table-file.ts';

export interface Filling {
  /** As it was read from `bytes` in this `format`. */
  readonly table: Table;
  readonly bytes: Buffer;
  readonly format: TableFormat;
  readonly column: number;
  /** By line. */
  readonly values: ReadonlyMap<number, number>;
}

/** The file with some cells of one column replaced, and all else as it was: encoding, quotes, line ends, styles. */
export async function fillTable(filling: Filling, { encoding }: TableOptions): Promise<Buffer> {
  const { table, bytes, format, column } = filling;
  const usesCommas =
    table.delimiter !== ',' && table.rows.some(({ cells }) => cells.some((cell) => /^\d+,\d\d?$/.test(cell)));
  const values = new Map(
    [...filling.values].map(([line, value]) => [line, String(value).replace('.', usesCommas ? ',' : '.')]),
  );
  const filled =
    table.sheet === undefined
      ? encodeLike(fillText(decodeText(bytes, table.path, encoding), filling, values), bytes, encoding)
      : (await import('./workbook/fill-sheet.ts')).fillSheet(table.path, bytes, table.sheet, column, values);

  // A grade on the wrong row would be imported unseen, so the result is read back.
  const { rows } = await parseTable(table.path, filled, format, { encoding, warn: () => {} });
  const wrong = table.rows.find(({ line, cells }, at) => {
    return JSON.stringify(rows[at]?.cells) !== JSON.stringify(cells.with(column, values.get(line) ?? cells[column]));
  });
  if (!wrong) return filled;
  const advice = 'use the file as the site exported it, with no merged cells, formats or stray quotes';
  throw new InputError(`${table.path}: line ${wrong.line}: cannot fill this row and leave the rest alone; ${advice}`);
}

function fillText(
  text: string,
  { table: { delimiter }, column }: Filling,
  values: ReadonlyMap<number, string>,
): string {
  const field = new RegExp(`( *"[^"]*(?:""[^"]*)*")?[^${delimiter}\\r\\n]*`, 'y');
  const pieces: string[] = [];
  let fields: string[] = [];
  for (let at = 0, line = 1; at <= text.length; ) {
    field.lastIndex = at;
    const [written = ''] = field.exec(text) ?? [];
    fields.push(written);
    line += written.match(/\r\n?|\n/g)?.length ?? 0;
    at += written.length;
    const separator = text.startsWith('\r\n', at) ? '\r\n' : text.charAt(at);
    at += separator.length || 1;
    if (separator === delimiter) continue;
    const value = values.get(line++);
    if (value !== undefined) fields[column] = fields[column]?.startsWith('"') ? `"${value}"` : value;
    pieces.push(fields.join(delimiter), separator);
    fields = [];
  }
  return pieces.join('');
}
