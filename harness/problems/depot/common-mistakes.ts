import { message } from '../../messages/message.ts';
import type { Instance } from './instance.ts';
import { LineScanner } from './line-scanner.ts';
import { type ExplainedViolation, violation } from './violations.ts';

interface LineShape {
  readonly line: number;
  readonly count: number;
  readonly first: number;
  readonly integers: boolean;
  /** Set for the few lines that a message may quote. */
  readonly quoted: string;
  readonly startsWithWord: boolean;
}

/**
 * Recognises a beginner's usual mistakes in a plan already known to be malformed.
 * One mistake shifts or breaks every later line, so naming it says more than the faults that it causes.
 */
export function findCommonMistake(instance: Instance, text: Uint8Array): ExplainedViolation | undefined {
  const n = instance.centres.length;
  const m = instance.stores.length;
  const lines = shapesOf(text, m);
  if (lines.length === 0) return undefined;

  const [first] = lines;
  if (first.startsWithWord) return violation('prompt', first.line, message('depot.prompt', { quoted: first.quoted }));
  if (lines.length === m + 3 && first.count === 1 && !isPlan(lines, n, m) && isPlan(lines.slice(1), n, m)) {
    return violation('profit-printed', first.line, message('depot.profit-first', { quoted: first.quoted }));
  }
  if (lines.length < 2 || !isIdList(lines[0]) || !isIdList(lines[1])) return undefined;

  const rows = lines.slice(2);
  const last = lines[lines.length - 1];
  const rowsHave = (count: number): boolean => rows.every((row) => row.integers && row.count === count);
  if (rows.length === m + 1 && isPlan(lines, n, m) && (last.count === 1 || last.startsWithWord)) {
    return violation('profit-printed', last.line, message('depot.profit-last', { quoted: last.quoted }));
  }
  if (n !== m && rows.length === n && rowsHave(m)) {
    return violation('transposed', rows[0].line, message('depot.transposed', { centres: n, stores: m }));
  }
  if (rows.length < m && rows.length === lines[1].first && rowsHave(n)) {
    return violation(
      'built-rows-only',
      last.line + 1,
      message('depot.built-rows-only', { found: rows.length, stores: m }),
    );
  }
  return undefined;
}

function isIdList(shape: LineShape): boolean {
  return shape.integers && shape.first === shape.count - 1;
}

function isPlan(lines: readonly LineShape[], n: number, m: number): boolean {
  return isIdList(lines[0]) && isIdList(lines[1]) && lines.slice(2, m + 2).every((row) => row.count === n);
}

function shapesOf(text: Uint8Array, m: number): LineShape[] {
  const scanner = new LineScanner(text);
  const shapes: LineShape[] = [];
  // No mistake has more lines than a plan and a transposed matrix together.
  while (shapes.length < m + 53 && scanner.next()) {
    const quoted = shapes.length === 0 || shapes.length === m + 2 ? scanner.quoteLine() : '';
    shapes.push({
      line: scanner.line,
      count: scanner.count,
      first: scanner.values[0],
      integers: scanner.firstNonInteger < 0,
      quoted,
      startsWithWord: /^"[\p{L}>?#*=[]/u.test(quoted),
    });
  }
  return shapes;
}
