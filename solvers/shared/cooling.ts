import type { Dice } from '../../harness/support/dice.ts';
import type { Budget } from './budget.ts';

export interface Schedule {
  /** The first and last temperatures, in money. */
  readonly hot: number;
  readonly cold: number;
  /** Cooling ends after this much work or this many moves, whichever comes first. */
  readonly work: number;
  readonly moves: number;
}

/**
 * Yields, for each move, the loss that it may cause. Drawing that before the move is the Metropolis rule turned
 * around, and lets the flow abandon a bad move early.
 */
export function* toleratedLosses({ hot, cold, work, moves }: Schedule, budget: Budget, dice: Dice): Generator<number> {
  const start = budget.spent;
  for (let move = 0; ; move++) {
    const progress = Math.max(move / moves, (budget.spent - start) / work);
    if (progress >= 1) return;
    yield -hot * (cold / hot) ** progress * Math.log(1 - dice.fraction());
  }
}
