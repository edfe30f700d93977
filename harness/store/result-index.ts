import { closeSync, openSync, readSync } from 'node:fs';
import { atPath } from '../support/errors.ts';
import type { Result } from './facts.ts';
import { linesOf } from './journal.ts';
import { unseal } from './seal.ts';

/** Undefined for fields that are not a result. */
export type ResultParser = (fields: Record<string, unknown>) => Result | undefined;

export interface ResultLine {
  readonly line: number;
  /** Undefined for a line that is not a result, such as one torn by a crash. */
  readonly result: Result | undefined;
  readonly altered: boolean;
}

/** A quote within a string is escaped, so no program's output can pass for this. */
const PROGRAM_FIELD = Buffer.from('"program":');

/**
 * The stored results, by program and instance. Opening only notes where each program's lines are: a term's uploads
 * leave hundreds of thousands, and few are ever wanted again.
 */
export class ResultIndex {
  readonly path: string;
  private readonly parse: ResultParser;
  /** The offset, length and number of each line, in threes. */
  private readonly places = new Map<string, number[]>();
  private readonly read = new Map<string, Map<string, Result[]>>();
  private readonly alteredLines = new WeakMap<Result, number>();
  private lastLine = 0;

  constructor(path: string, parse: ResultParser) {
    this.path = path;
    this.parse = parse;
    for (const { number, offset, bytes } of linesOf(path)) {
      this.lastLine = number;
      const field = bytes.indexOf(PROGRAM_FIELD);
      if (field < 0) continue;
      const start = bytes.indexOf('"', field + PROGRAM_FIELD.length) + 1;
      this.notePlace(bytes.toString('latin1', start, start + 32), offset, bytes.length);
    }
  }

  get isEmpty(): boolean {
    return this.places.size === 0;
  }

  /** How many are stored, of one program or of all. It only grows, so it tells whether any has been added. */
  count(program?: string): number {
    return program === undefined ? this.lastLine : (this.places.get(program)?.length ?? 0) / 3;
  }

  /** Every result of a program on an instance, oldest first, whatever it was made under. */
  of(program: string, input: string): readonly Result[] {
    return this.byInput(program).get(input) ?? [];
  }

  /** The line of a result that no longer matches its checksum. */
  alteredAt(result: Result): number | undefined {
    return this.alteredLines.get(result);
  }

  /** For a result that has just been appended, in these bytes of the file. */
  add(result: Result, offset: number, length: number): void {
    this.hold(result);
    this.lastLine++;
    this.notePlace(result.program, offset, length);
  }

  /** Lets every other program's results leave memory. They are read again if they are wanted. */
  keepOnly(programs: ReadonlySet<string>): void {
    for (const program of this.read.keys()) if (!programs.has(program)) this.read.delete(program);
  }

  /** Every line of the file, damage included. */
  *lines(): Generator<ResultLine> {
    for (const { number, bytes } of linesOf(this.path)) yield this.lineOf(bytes, number);
  }

  private notePlace(program: string, offset: number, length: number): void {
    const places = this.places.get(program) ?? [];
    places.push(offset, length, this.lastLine);
    this.places.set(program, places);
  }

  private hold(result: Result): void {
    const byInput = this.byInput(result.program);
    byInput.set(result.input, (byInput.get(result.input) ?? []).concat(result));
  }

  private byInput(program: string): Map<string, Result[]> {
    let byInput = this.read.get(program);
    if (byInput) return byInput;
    const lines = this.readLines(this.places.get(program) ?? []);
    byInput = new Map();
    this.read.set(program, byInput);
    for (const { line, result, altered } of lines) {
      if (result === undefined) continue;
      if (altered) this.alteredLines.set(result, line);
      this.hold(result);
    }
    return byInput;
  }

  private readLines(places: readonly number[]): ResultLine[] {
    if (places.length === 0) return [];
    const file = atPath(this.path, () => openSync(this.path, 'r'));
    try {
      return Array.from({ length: places.length / 3 }, (_, at) => {
        const [offset, length, number] = places.slice(3 * at, 3 * at + 3);
        const bytes = Buffer.allocUnsafe(length);
        return this.lineOf(bytes.subarray(0, readSync(file, bytes, 0, length, offset)), number);
      });
    } finally {
      closeSync(file);
    }
  }

  private lineOf(bytes: Buffer, line: number): ResultLine {
    const unsealed = unseal(bytes.toString());
    return { line, result: unsealed && this.parse(unsealed.fields), altered: unsealed?.altered ?? false };
  }
}
