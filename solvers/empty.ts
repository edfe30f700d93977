import { EMPTY_PLAN, type Plan } from '../harness/problems/depot/plan.ts';

/** Builds nothing: the profit of 0 that every other plan should beat. */
export default function empty(): Plan {
  return EMPTY_PLAN;
}
