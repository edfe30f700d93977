// A program's files → a hash for every short run of its tokens.
import { grammarOf, parse } from './parse.ts';
import { type Token, type Tokens, tokensOfText, tokensOfTree } from './tokens.ts';

export interface SourceFile {
  readonly path: string;
  readonly text: string;
}

/** One run of tokens, where it stands in a program. */
export interface Run {
  readonly fingerprint: number;
  /** The index of its first token, and one past its last. */
  readonly from: number;
  readonly to: number;
}

/** A token that is known to be a name or a word, in one of a program's files. */
export interface ProgramToken extends Token {
  readonly file: number;
}

/** Short runs outlast statements that are moved, split off or put in between. Long ones rarely match by chance. */
const RUN_LENGTHS = [2, 3, 6, 12];
const LONGEST = Math.max(...RUN_LENGTHS);

export async function tokensOf(files: readonly SourceFile[]): Promise<ProgramToken[]> {
  const parsed: Tokens[] = [];
  for (const { path, text } of files) {
    const grammar = grammarOf(path);
    const tree = grammar && (await parse(text, grammar));
    parsed.push(tree ? tokensOfTree(tree, text) : tokensOfText(text));
  }
  const defined = new Set(parsed.flatMap((file) => [...file.defined]));
  return parsed.flatMap(({ tokens }, file) =>
    [...tokens, { kind: 'break', text: '', offset: 0 } as const].map(({ kind, text, offset }) => ({
      kind: kind === 'callee' ? (defined.has(text) ? 'name' : 'word') : kind,
      text,
      offset,
      file,
    })),
  );
}

/**
 * A name is hashed as the distance to its last use within the run. So renaming changes nothing, and yet `a = a * b`
 * differs from `a = b * c`.
 */
export function runsOf(tokens: readonly Token[]): Run[] {
  const lastUse = new Map<string, number>();
  const previous = tokens.map(({ kind, text }, at) => {
    if (kind !== 'name') return -1;
    const last = lastUse.get(text) ?? -1;
    lastUse.set(text, at);
    return last;
  });
  const words = tokens.map(({ kind, text }) => (kind === 'word' ? hashOf(text) : 0));
  const runs: Run[] = [];
  for (let from = 0; from < tokens.length; from++) {
    let hash = 1;
    for (let at = from; at < from + LONGEST && at < tokens.length && tokens[at].kind !== 'break'; at++) {
      hash = mix(hash, previous[at] >= from ? at - previous[at] : words[at]);
      const length = at + 1 - from;
      if (!RUN_LENGTHS.includes(length)) continue;
      // Thirty bits are a small integer to V8, which a Map looks up fastest.
      runs.push({ fingerprint: ((hash >>> 3) << 1) | Number(length === LONGEST), from, to: at + 1 });
    }
  }
  return runs;
}

export function isOfLongestRun(fingerprint: number): boolean {
  return fingerprint % 2 === 1;
}

/** Each once. */
export async function fingerprintsOf(files: readonly SourceFile[]): Promise<Uint32Array> {
  return Uint32Array.from(new Set(runsOf(await tokensOf(files)).map(({ fingerprint }) => fingerprint)));
}

function hashOf(text: string): number {
  let hash = 2;
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return hash;
}

function mix(hash: number, value: number): number {
  const product = Math.imul(Math.imul(hash, 0x9e3779b1) ^ value, 0x85ebca6b);
  return product ^ (product >>> 15);
}
