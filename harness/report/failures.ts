import { VERDICTS } from '../messages/verdict.ts';
import type { JudgedRun } from '../results/api.ts';
import type { Scored } from '../results/results.ts';

function failuresByVerdict(runs: readonly JudgedRun[]): JudgedRun[][] {
  const failing = VERDICTS.filter((verdict) => verdict !== 'ok');
  return failing.map((verdict) => runs.filter((run) => run.verdict === verdict)).filter((group) => group.length > 0);
}

/** Such as "3 time-limit, 1 crashed". */
export function failureSummary({ board, state }: Scored, runs: readonly JudgedRun[]): string {
  const counts = failuresByVerdict(runs).map((group) => {
    const { verdict } = group[0];
    return `${group.length} ${state || verdict === 'negative' ? verdict : 'failed'}`;
  });
  const notRun = board.instances.length - runs.length;
  return [...counts, ...(notRun > 0 ? [`${notRun} not run`] : [])].join(', ');
}

/** One example of each way in which a program failed. */
export function failureReasons(runs: readonly JudgedRun[]): string[] {
  return failuresByVerdict(runs).map(([{ verdict, instance, detail }, ...others]) => {
    const where =
      verdict === 'compile-error' ? '' : ` on ${instance}${others.length > 0 ? ` and ${others.length} more` : ''}`;
    return `${verdict}${where}: ${detail}`;
  });
}
