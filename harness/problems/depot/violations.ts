import { english } from '../../messages/english.ts';
import { type Message, message } from '../../messages/message.ts';

export interface Violation {
  /** A stable name for the kind of fault, such as `over-demand`. */
  readonly rule: string;
  /** The plan's 1-based line. */
  readonly line: number;
  /** In English. */
  readonly message: string;
}

/** With its message as a code too, for a page to translate. The library and JSON leave that out. */
export interface ExplainedViolation extends Violation {
  readonly reason: Message;
}

export function violation(rule: string, line: number, text: Message): ExplainedViolation {
  const reason = message('join.at-line', { line, text });
  return { rule, line, message: english(reason), reason };
}

const KEPT_VIOLATIONS = 10;

/** Keeps the first few violations and counts the rest. */
export class ViolationList {
  readonly kept: ExplainedViolation[] = [];
  count = 0;

  /** The message is a function because a bad plan can have 50,000 faults that nobody will read. */
  add(rule: string, line: number, describe: () => Message): void {
    if (this.count++ < KEPT_VIOLATIONS) this.kept.push(violation(rule, line, describe()));
  }
}
