import { deflateRawSync } from 'node:zlib';
import type { Packed } from './page-data.ts';

export function pack(value: object | string): Packed {
  // The defaults take several times as long to save a tenth.
  return deflateRawSync(JSON.stringify(value), { level: 1, memLevel: 5, windowBits: 12 }).toString('base64');
}
