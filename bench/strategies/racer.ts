// Runs one exact method in a fresh process, and prints a `Race` as JSON. Arguments: method, instance file, seconds.
import { readFileSync } from 'node:fs';
import { parseInstance } from '../../harness/problems/depot/instance-text.ts';
import { breakdownOf, type Plan, profitOf } from '../../harness/problems/depot/plan.ts';
import { processDeadline } from '../../solvers/deadline.ts';

/** Times are on the wall clock, from the start of the process. */
export interface Race {
  readonly improvements: ReadonlyArray<{ readonly seconds: number; readonly profit: number }>;
  readonly proofSeconds: number | null;
  /** Only `lagrangian` reports one. */
  readonly upperBound?: number;
}

const [method, path, limit] = process.argv.slice(2);
const instance = parseInstance(readFileSync(path));
const context = { seed: 1, deadline: processDeadline(1000 * Number(limit)) };
const improvements: Array<Race['improvements'][number]> = [];

const elapsed = (): number => performance.now() / 1000;
const profitOfPlan = (plan: Plan): number => profitOf(breakdownOf(instance, plan));

function onProfit(profit: number): void {
  improvements.push({ seconds: elapsed(), profit });
}

async function raceHighs(): Promise<Race> {
  const { runHighs } = await import('../../solvers/mip/run-highs.ts');
  const proven = await runHighs(instance, context, { onPlan: (plan) => onProfit(profitOfPlan(plan)) });
  return { improvements, proofSeconds: proven ? elapsed() : null };
}

async function raceLagrangian(): Promise<Race> {
  const { search } = await import('../../solvers/search.ts');
  const { upperBound, plan } = search(instance, context, { onProfit });
  return { improvements, proofSeconds: profitOfPlan(plan) === upperBound ? elapsed() : null, upperBound };
}

console.log(JSON.stringify(await (method === 'HiGHS' ? raceHighs() : raceLagrangian())));
