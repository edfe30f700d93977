import { strategyVariables } from '../programs/environment.ts';
import type { Job } from './runner.ts';

/** Each repeat takes the next seed. Python refuses one that does not fit in 32 bits. */
export function seedOf({ seed, repeat = 0 }: Pick<Job, 'seed' | 'repeat'>): number {
  return (seed + repeat) % 2 ** 32;
}

/** The environment variables through which a program learns its parameters, its seed and its time limit. */
export function variablesOf(job: Job): Record<string, string> {
  const seed = seedOf(job);
  return {
    ...job.parameters,
    // From this, a strategy's host knows which of the variables are parameters.
    ...(job.parameters && { DEPOT_PARAMETERS: Object.keys(job.parameters).join(',') }),
    ...strategyVariables(seed, 1000 * job.limits.timeLimitSeconds),
    PYTHONHASHSEED: String(seed),
  };
}
