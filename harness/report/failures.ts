import { message, type Text } from '../messages/message.ts';
import { VERDICTS } from '../messages/verdict.ts';
import type { JudgedRun } from '../results/api.ts';
import type { Scored } from '../results/score-state.ts';

function failuresByVerdict(runs: readonly JudgedRun[]): JudgedRun[][] {
  const failing = VERDICTS.filter((verdict) => verdict !== 'ok');
  return failing.map((verdict) => runs.filter((run) => run.verdict === verdict)).filter((group) => group.length > 0);
}

/** Such as "3 time-limit, 1 crashed". */
export function failureSummary({ board, state }: Scored, runs: readonly JudgedRun[]): Text {
  const counts = failuresByVerdict(runs).map((group) => {
    const { verdict } = group[0];
    const name = message(state || verdict === 'negative' ? `verdict.${verdict}` : 'report.failed');
    return message('report.failure-count', { count: group.length, verdict: name });
  });
  const notRun = board.instances.length - runs.length;
  if (notRun > 0) counts.push(message('report.failure-count', { count: notRun, verdict: message('report.not-run') }));
  return counts.length > 0 ? message('join.list', { items: counts }) : '';
}

/** One example of each way in which a program failed. */
export function failureReasons(runs: readonly JudgedRun[]): string[] {
  return failuresByVerdict(runs).map(([{ verdict, instance, detail }, ...others]) => {
    const where =
      verdict === 'compile-error' ? '' : ` on ${instance}${others.length > 0 ? ` and ${others.length} more` : ''}`;
    return `${verdict}${where}: ${detail}`;
  });
}
