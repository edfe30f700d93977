import type { Deadline } from '../strategy.ts';

/**
 * Ends a search after a fixed amount of work, so that it is repeatable, or at the deadline if that comes first.
 * A unit of work is roughly one pass through an inner loop.
 */
export class Budget {
  spent = 0;

  constructor(
    private readonly deadline: Deadline,
    readonly total: number = Number.POSITIVE_INFINITY,
  ) {}

  exhausted(): boolean {
    return this.spent >= this.total || this.deadline.expired();
  }
}
