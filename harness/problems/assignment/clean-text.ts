import { isUtf8 } from 'node:buffer';
import { toUtf8 } from '../../input/decode.ts';

const BYTE_ORDER_MARK = /^(efbbbf|fffe|feff)/;

/** Undoes what an editor on Windows does to a text, which would trip a team's program. Other bytes stay. */
export function cleanText(file: Buffer): Buffer {
  const text = BYTE_ORDER_MARK.test(file.toString('hex', 0, 3)) ? toUtf8(file) : file;
  if (text.includes(0) || !isUtf8(text)) return file;
  return text.includes('\r') ? Buffer.from(text.toString().replace(/\r\r?\n|\r/g, '\n')) : text;
}
