import type { Instance } from '../harness/problems/depot/instance.ts';
import type { Plan } from '../harness/problems/depot/plan.ts';

/** When a strategy must return. Start-up and the time to print the plan are already taken off. */
export interface Deadline {
  /** The whole time limit. Unlike the clock it is the same on every run, so work sized by it is repeatable. */
  readonly limitMs: number;
  remainingMs(): number;
  expired(): boolean;
}

export interface StrategyContext {
  /** The same seed must give the same plan, unless the deadline cuts the search short. */
  readonly seed: number;
  readonly deadline: Deadline;
  /** The values of `--param`, by name. Absent only where your own code calls a strategy without them. */
  readonly parameters?: Readonly<Record<string, string | undefined>>;
}

/** A strategy file's default export. */
export type Strategy = (instance: Instance, context: StrategyContext) => Plan | Promise<Plan>;
