import { namedInstance } from '../problems/named-instance.ts';
import type { Bound, Problem } from '../problems/problem.ts';
import { InputError } from '../support/errors.ts';

export type FoundBound = Bound & { readonly limit: string };

/** Searches for a bound on the instance with this path or name. */
export async function findBound(instance: string, problem: Problem, seconds = 3): Promise<FoundBound> {
  if (!problem.computeBound) throw new InputError(`${problem.name} has no way to compute a bound`);
  return await problem.computeBound(await namedInstance(instance, problem), 1000 * seconds);
}

export function boundJson({ limit, best }: FoundBound): { upperBound: number; bestProfit: number; proven: boolean } {
  return { upperBound: Number(limit), bestProfit: Number(best), proven: limit === best };
}
