import { join } from 'node:path';
import { EXAMPLE_PLAN, exampleVariant, scratch } from './cli.ts';
import { storeRun, type Tournament } from './store-run.ts';

/** Outputs for the example instance, named by their profit or fault. */
export const PLANS = {
  profit37: EXAMPLE_PLAN,
  profit22: `1 1\n2 1 2\n3 0\n4 0\n${'0 0\n'.repeat(4)}`,
  empty: `0\n0\n${'0 0\n'.repeat(6)}`,
  loss20: `1 1\n0\n${'0 0\n'.repeat(6)}`,
  overDemand: EXAMPLE_PLAN.replace('3 0\n', '9 0\n'),
};

/** A run directory on `case-1`, `case-2` and so on: distinct instances where `PLANS` make what they do on the example. */
export function exampleRun(teams: Tournament['teams'], options: Partial<Tournament> = {}): Promise<string> {
  const count = Object.values(teams).find(Boolean)?.length ?? 0;
  const cases = Array.from({ length: count }, (_, at) => [`case-${at + 1}`, exampleVariant(at)]);
  return storeRun(join(scratch(), 'midterm'), { teams, instances: Object.fromEntries(cases), ...options });
}
