// An upload that never reached a compiler is stored, and given in JSON, as a `compile-error`. People are told why.
import type { Explained } from './explained.ts';
import { type Message, message } from './message.ts';
import type { Verdict } from './verdict.ts';

type Unusable = 'unreadable' | 'no-program';

export type ShownVerdict = Verdict | Unusable;

export interface Judged extends Explained {
  readonly verdict: ShownVerdict;
}

/** For results with no code: releases 1 and 2 stored only the English, and JSON has no more. */
const NO_PROGRAM = /^no program in a known language/;
const UNREADABLE = /^[^:]+ is (damaged$|locked with a password$|not a (readable )?zip|larger than \d+ MiB)/;

export function shownVerdict({ verdict, reason, detail }: Judged): ShownVerdict {
  if (verdict !== 'compile-error') return verdict;
  if (reason ? reason.code === 'main.none' : NO_PROGRAM.test(detail)) return 'no-program';
  return (reason ? /^(file|archive)\./.test(reason.code) : UNREADABLE.test(detail)) ? 'unreadable' : verdict;
}

function isUnusable(verdict: ShownVerdict): verdict is Unusable {
  return verdict === 'unreadable' || verdict === 'no-program';
}

/** Whether the run failed before its program met any instance. */
export function wasNeverBuilt(verdict: ShownVerdict): boolean {
  return verdict === 'compile-error' || isUnusable(verdict);
}

/** Without a verdict, there is no result. */
export function verdictText(verdict: ShownVerdict | null | undefined): Message {
  if (!verdict) return message('report.not-run');
  return message(isUnusable(verdict) ? `report.${verdict}` : `verdict.${verdict}`);
}

/** Such as "3 time-limit". An upload that cannot be used fails once, however many instances there are. */
export function countedVerdict(verdict: ShownVerdict, count: number): Message {
  const name = verdictText(verdict);
  return isUnusable(verdict) ? name : message('report.failure-count', { count, verdict: name });
}
