/** Every way a run can end. `judge-error` is the harness's own failure, never the team's. */
export const VERDICTS = [
  'ok',
  'negative',
  'malformed',
  'infeasible',
  'time-limit',
  'memory-limit',
  'output-limit',
  'crashed',
  'compile-error',
  'judge-error',
] as const;

export type Verdict = (typeof VERDICTS)[number];

export type CheckerVerdict = Extract<Verdict, 'ok' | 'negative' | 'malformed' | 'infeasible'>;

/** Whether the verdict is the checker's, so that checking the stored plan again must give the same one. */
export function wasChecked(verdict: Verdict): verdict is CheckerVerdict {
  return verdict === 'ok' || verdict === 'negative' || verdict === 'malformed' || verdict === 'infeasible';
}
