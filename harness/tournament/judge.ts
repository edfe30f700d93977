import type { Run } from '../judge/runner.ts';
import { checkPlan } from '../problems/depot/check.ts';
import type { Instance } from '../problems/depot/instance.ts';
import type { RunRecord } from '../store/format.ts';

/** The verdict on an execution: its failure, or else what the checker makes of its output. */
export function judge(
  instance: Instance,
  execution: Run,
  strict: boolean,
): Pick<RunRecord, 'verdict' | 'profit' | 'detail'> {
  if (execution.failure) return { verdict: execution.failure.verdict, profit: null, detail: execution.failure.detail };
  const { verdict, profit, violations, violationCount } = checkPlan(instance, execution.stdout ?? '', { strict });
  if (verdict === 'ok') return { verdict, profit, detail: '' };
  if (verdict === 'negative')
    return { verdict, profit, detail: `the plan is feasible but loses money: its profit is ${profit}` };
  return {
    verdict,
    profit,
    detail: violations[0].message + (violationCount > 1 ? ` (and ${violationCount - 1} more)` : ''),
  };
}
