import { type Message, message, type Text } from '../messages/message.ts';
import type { Verdict } from '../messages/verdict.ts';

/** Each has a message `crash.KIND`, which holds nothing of the instance. */
export type CrashKind =
  | 'out-of-range'
  | 'empty-container'
  | 'null-pointer'
  | 'bad-address'
  | 'freed-memory'
  | 'bad-delete'
  | 'division-by-zero'
  | 'missing-return'
  | 'recursion'
  | 'large-local'
  | 'large-allocation'
  | 'exception'
  | 'assertion'
  | 'abort'
  | 'invalid-operation';

/** Where and why a program crashed. */
export interface Crash {
  /** One of the program's own files, and a line that it has. */
  readonly file: string;
  readonly line: number;
  readonly kind: CrashKind;
  /** May hold figures and words from the run, such as the index. */
  readonly reason: Message;
  /** Holds only the file, the line and the kind, so it can be shown for a secret instance. */
  readonly publicReason: Message;
}

export interface Fault extends Pick<Crash, 'file' | 'line' | 'kind'> {
  /** Figures or words from the run. */
  readonly evidence?: Text;
  /** Whether it is only the compiler's warning, and was not seen to happen. */
  readonly suspected?: boolean;
}

export function crashOf({ file, line, kind, evidence, suspected }: Fault): Crash {
  const placed = (cause: Message): Message =>
    message(suspected ? 'crash.suspected' : 'crash.seen', { file, line, cause });
  const cause = message(`crash.${kind}`);
  const detailed = evidence ? message('join.with-advice', { text: cause, advice: evidence }) : cause;
  return { file, line, kind, reason: placed(detailed), publicReason: placed(cause) };
}

/** Endless recursion meets the memory limit first. */
export function mayBeDiagnosed(verdict: Verdict): boolean {
  return verdict === 'crashed' || verdict === 'memory-limit';
}
