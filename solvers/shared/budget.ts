import type { Deadline } from '../strategy.ts';

/** The clock is read once in this much work, which is well under a millisecond. */
const WORK_BETWEEN_CHECKS = 10_000;

class BudgetSpent extends Error {}

/**
 * Ends a search after a fixed amount of work, so that it is repeatable, or at the deadline if that comes first.
 * A unit of work is roughly one pass through an inner loop.
 */
export class Budget {
  spent = 0;
  private nextCheck = 0;

  constructor(
    readonly deadline: Deadline,
    private readonly total: number = Number.POSITIVE_INFINITY,
  ) {}

  /** Runs a search until it ends or the budget does. It may stop half-way through a move, so it must save as it goes. */
  run(search: () => void): void {
    try {
      search();
    } catch (error) {
      if (!(error instanceof BudgetSpent)) throw error;
    }
  }

  /** Counts work, and leaves `run` if there is none left. */
  spend(work: number): void {
    this.spent += work;
    if (this.spent < this.nextCheck) return;
    this.nextCheck = this.spent + WORK_BETWEEN_CHECKS;
    if (this.spent >= this.total || this.deadline.expired()) throw new BudgetSpent();
  }
}
