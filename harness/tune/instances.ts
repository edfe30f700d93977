import type { StoredInstance } from '../store/facts.ts';
import { Dice } from '../support/dice.ts';
import { generateInstances, planBatches, type Sampling } from '../tournament/fresh-instances.ts';
import type { Tournament } from '../tournament/tournament.ts';

/** Where a search gets its instances. None that confirms the answer has been searched on, unless there is only one. */
export interface Supply {
  readonly mostConfirming: number;
  readonly areUnseen: boolean;
  searching(count: number): Promise<StoredInstance[]>;
  confirming(count: number): Promise<StoredInstance[]>;
}

/** Keeps these seeds apart from those of `compare --until-clear`, so that it can check the answer on others. */
const SEED_OFFSET = 1000;
/** Of a fixed set, this share may be kept back. */
const KEPT_BACK = 1 / 3;

export function freshSupply(tournament: Tournament, sampling: Sampling): Supply {
  const { generator } = tournament.problem;
  const wanted = generator ? planBatches(generator, { ...sampling, seed: sampling.seed + SEED_OFFSET }).flat() : [];
  const next = async (count: number): Promise<StoredInstance[]> =>
    (await generateInstances(tournament, wanted.splice(0, count))).map(({ instance }) => instance);
  return { mostConfirming: Number.POSITIVE_INFINITY, areUnseen: true, searching: next, confirming: next };
}

/** The search goes round and round its part of the set. `wanted` is how many the budget could confirm on. */
export function fixedSupply(instances: readonly StoredInstance[], wanted: number, seed: number): Supply {
  const shuffled = new Dice(seed).shuffled(instances);
  const kept = shuffled.slice(0, Math.min(wanted, Math.ceil(KEPT_BACK * instances.length)));
  const searched = instances.length > 1 ? shuffled.slice(kept.length) : kept;
  let turn = 0;
  return {
    mostConfirming: kept.length,
    areUnseen: instances.length > 1,
    searching: async (count) => Array.from({ length: count }, () => searched[turn++ % searched.length]),
    confirming: async (count) => kept.slice(0, count),
  };
}
