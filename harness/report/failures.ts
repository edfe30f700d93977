import { english } from '../messages/english.ts';
import { message, type Text } from '../messages/message.ts';
import {
  countedVerdict,
  type Judged,
  type ShownVerdict,
  shownVerdict,
  verdictText,
  wasNeverBuilt,
} from '../messages/shown-verdict.ts';
import { VERDICTS } from '../messages/verdict.ts';
import type { Scored } from '../results/score-state.ts';
import type { Player } from '../store/state.ts';
import { groupBy } from '../support/group-by.ts';

interface NamedRun extends Judged {
  readonly instance: string;
}

/** Unlike the runs in JSON, these keep the code of each reason. */
export function namedRuns({ board }: Scored, { results }: Player): NamedRun[] {
  return results.flatMap((result, at) =>
    result
      ? { instance: board.instances[at], verdict: result.verdict, detail: result.detail, reason: result.reason }
      : [],
  );
}

function failuresByVerdict(runs: readonly NamedRun[]): NamedRun[][] {
  const order: readonly ShownVerdict[] = VERDICTS;
  const failed = runs.filter(({ verdict }) => verdict !== 'ok');
  return [...groupBy(failed, ({ verdict }) => verdict).values()].sort(
    ([a], [b]) => order.indexOf(a.verdict) - order.indexOf(b.verdict),
  );
}

/** Such as "3 time-limit, 1 crashed". */
export function failureSummary({ board, state }: Scored, runs: readonly NamedRun[]): Text {
  const counts = failuresByVerdict(runs).map(([first, ...others]) => {
    const count = 1 + others.length;
    return state || first.verdict === 'negative'
      ? countedVerdict(shownVerdict(first), count)
      : message('report.failure-count', { count, verdict: message('report.failed') });
  });
  const notRun = board.instances.length - runs.length;
  if (notRun > 0) counts.push(message('report.failure-count', { count: notRun, verdict: message('report.not-run') }));
  return counts.length > 0 ? message('join.list', { items: counts }) : '';
}

/** One example of each way in which a program failed. */
export function failureReasons(runs: readonly NamedRun[]): string[] {
  return failuresByVerdict(runs).map(([first, ...others]) => {
    const verdict = shownVerdict(first);
    const more = others.length > 0 ? ` and ${others.length} more` : '';
    return `${english(verdictText(verdict))}${wasNeverBuilt(verdict) ? '' : ` on ${first.instance}${more}`}: ${first.detail}`;
  });
}
