import type { Verdict } from '../messages/verdict.ts';

/** Each cause in words that hold nothing of the instance. */
const CAUSES = {
  'out-of-range': "the program uses an index outside an array, vector or string; check its size and the loop's bounds",
  'empty-container': 'the program takes an element from a container that is empty; check empty() first',
  'null-pointer': 'the program uses a null pointer, which points to nothing',
  'bad-address':
    'the program uses memory that is not its own, through an index far out of range or a pointer that was never set',
  'freed-memory':
    'the program uses memory that is gone: it was deleted, its vector has grown since, or its function has returned',
  'bad-delete': 'the program deletes or frees memory twice, or memory that it never allocated',
  'division-by-zero': 'the program divides an integer by zero, with / or %',
  'missing-return': 'the function here ends without a return statement; return a value, or declare it void',
  recursion: 'a function calls itself until the stack is full; check that the recursion always reaches its end',
  'large-local': 'the local arrays of the function here are larger than the stack; make them smaller, or use a vector',
  'large-allocation': 'the program asks for far too much memory at once; check that the size is set and not negative',
  exception: 'an exception is thrown and never caught',
  assertion: 'the condition of an assert is false',
  abort: 'the program calls abort',
  'invalid-operation':
    'the program does something invalid, such as an index out of range, a division by zero or a missing return',
} as const;

export type CrashKind = keyof typeof CAUSES;

/** Where and why a program crashed. */
export interface Crash {
  /** One of the program's own files, and a line that it has. */
  readonly file: string;
  readonly line: number;
  readonly kind: CrashKind;
  /** May hold figures and words from the run, such as the index. */
  readonly sentence: string;
  /** Holds only the file, the line and the kind, so it can be shown for a secret instance. */
  readonly publicSentence: string;
}

export interface Finding extends Pick<Crash, 'file' | 'line' | 'kind'> {
  /** Figures or words from the run. */
  readonly evidence?: string;
  /** Whether it is only the compiler's warning, and was not seen to happen. */
  readonly suspected?: boolean;
}

export function crashOf({ file, line, kind, evidence, suspected }: Finding): Crash {
  const start = `${suspected ? 'The likely cause is in' : 'In'} ${file}, line ${line}: ${CAUSES[kind]}`;
  return { file, line, kind, sentence: `${start}${evidence ? ` (${evidence})` : ''}.`, publicSentence: `${start}.` };
}

/** Endless recursion meets the memory limit first. */
export function mayBeDiagnosed(verdict: Verdict): boolean {
  return verdict === 'crashed' || verdict === 'memory-limit';
}
