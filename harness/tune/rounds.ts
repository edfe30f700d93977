/** How a budget of runs is spent. */
export interface Rounds {
  /** How many points share an instance. One of them goes to finding the instance's own level. */
  readonly perInstance: number;
  /** By round, how many instances it plays. The model is fitted again after each. */
  readonly instances: readonly number[];
  /** On how many unseen instances the answer then meets the program's defaults. Each takes two runs. */
  readonly confirming: number;
}

export const BUDGET_RANGE = [20, 100_000] as const;
const CONFIRMING_SHARE = 0.1;
const LEAST_CONFIRMING = 6;
const MOST_CONFIRMING = 100;
const FIRST_ROUND_SHARE = 0.12;
const LATER_ROUNDS = 16;

export function planRounds(budget: number, mostConfirming = MOST_CONFIRMING): Rounds {
  const perInstance = budget < 60 ? 4 : budget < 200 ? 6 : 10;
  const wanted = Math.min(
    mostConfirming,
    MOST_CONFIRMING,
    Math.max(LEAST_CONFIRMING, Math.floor((CONFIRMING_SHARE * budget) / 2)),
  );
  const total = Math.floor((budget - 2 * wanted) / perInstance);
  const first = Math.max(Math.min(2, total), Math.round(FIRST_ROUND_SHARE * total));
  const count = Math.min(LATER_ROUNDS, total - first);
  const later = Array.from({ length: count }, (_, round) => Math.floor((total - first + round) / count));
  return {
    perInstance,
    instances: [first, ...later],
    confirming: Math.min(mostConfirming, Math.floor((budget - total * perInstance) / 2)),
  };
}
