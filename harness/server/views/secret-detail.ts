import { SIGNAL_MEANINGS } from '../../execution/failure.ts';
import type { Verdict } from '../../messages/verdict.ts';
import type { Result } from '../../store/facts.ts';

export const JUDGE_ERROR =
  "the judge failed, which is not your program's fault; staff can see it, and will judge it again";

const SENTENCES: Readonly<Record<Exclude<Verdict, 'compile-error'>, string>> = {
  ok: '',
  negative: 'the answer is valid, but its value is below zero',
  malformed: 'the output is not in the required form',
  infeasible: 'the answer breaks a rule of the problem',
  'time-limit': 'over the time limit',
  'memory-limit': 'over the memory limit; look for a very large array, a growing container, or endless recursion',
  'output-limit': 'over the output limit; look for an endless loop that prints',
  crashed: 'the program did not end with exit status 0',
  'judge-error': JUDGE_ERROR,
};

/** Why a run on a secret instance failed. The stored detail may quote the program or the instance, so these are fixed. */
export function secretDetail({ verdict, detail }: Pick<Result, 'verdict' | 'detail'>): string {
  // The compiler never meets an instance.
  if (verdict === 'compile-error') return detail;
  const meaning = verdict === 'crashed' && Object.values(SIGNAL_MEANINGS).find((text) => detail.includes(text));
  return meaning || SENTENCES[verdict];
}
