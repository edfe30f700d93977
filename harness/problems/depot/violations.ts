export interface Violation {
  /** A stable name for the kind of fault, such as `over-demand`. */
  readonly rule: string;
  /** The plan's 1-based line. */
  readonly line: number;
  readonly message: string;
}

const KEPT_VIOLATIONS = 10;

/** Keeps the first few violations and counts the rest. */
export class ViolationList {
  readonly kept: Violation[] = [];
  count = 0;

  /** The message is a function because a bad plan can have 50,000 faults that nobody will read. */
  add(rule: string, line: number, describe: () => string): void {
    if (this.count++ < KEPT_VIOLATIONS) this.kept.push({ rule, line, message: `line ${line}: ${describe()}` });
  }
}
