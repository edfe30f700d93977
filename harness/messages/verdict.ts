/** Every way a run can end. `judge-error` is the harness's own failure, never the team's. */
export const VERDICTS = [
  'ok',
  'negative',
  'malformed',
  'infeasible',
  'wrong-answer',
  'no-answer',
  'time-limit',
  'memory-limit',
  'output-limit',
  'crashed',
  'compile-error',
  'judge-error',
  // Never stored: a group's rule left the run out.
  'skipped',
] as const;

export type Verdict = (typeof VERDICTS)[number];

const CHECKER_VERDICTS = ['ok', 'negative', 'malformed', 'infeasible', 'wrong-answer'] as const;

export type CheckerVerdict = (typeof CHECKER_VERDICTS)[number];

/** Whether the verdict is the checker's, so that checking the stored plan again must give the same one. */
export function wasChecked(verdict: Verdict): verdict is CheckerVerdict {
  return CHECKER_VERDICTS.some((checked) => checked === verdict);
}
