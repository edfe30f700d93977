import type { Instance } from '../../harness/problems/depot/instance.ts';
import type { Dice } from '../../harness/support/dice.ts';
import { BUILT, type Choice, UNBUILT } from '../shared/choice.ts';
import { toleratedLosses } from '../shared/cooling.ts';
import type { Flow } from '../shared/flow.ts';
import type { Incumbent } from '../shared/incumbent.ts';
import { toggleStores } from '../shared/store-search.ts';
import { indices } from '../shared/tables.ts';

/** The first and last temperatures, as shares of the loss to packing at one centre. */
const HOT = 0.4;
const COLD = 0.08;
/** A centre's neighbourhood holds this many times its share of the stores. */
const REACH = 3;
const LEAST_NEIGHBOURS = 8;
const TRIES = 12;

type Exchange = readonly [dropped: number, added: number];

/** A move is drawn from these, so a repeated one is more likely. */
const AMONG_STORES: readonly Exchange[] = [
  ...Array.from({ length: 10 }, (): Exchange => [1, 1]),
  ...Array.from({ length: 4 }, (): Exchange => [2, 2]),
  [1, 2],
  [2, 1],
  [0, 1],
  [1, 0],
];
/** When a centre closes. When one opens, as many are added as would be dropped here, and the reverse. */
const WITH_CLOSING: readonly Exchange[] = [
  [0, 0],
  [1, 0],
  [1, 0],
  [1, 0],
  [1, 1],
  [2, 0],
  [2, 1],
];
const CENTRE_MOVES = 0.12;
const CENTRE_SWAPS = 0.08;

interface Effort {
  /** How much less the plan earns than it would with fractions of stores. */
  readonly loss: number;
  /** It ends after this many moves or this much work. */
  readonly moves: number;
  readonly work: number;
}

/**
 * Anneals from the incumbent, for instances where a centre holds only a few stores and must be filled almost exactly.
 * A move exchanges stores near one centre, and may open or close that centre. `instance` has just the flow's stores.
 */
export function annealPacking(instance: Instance, flow: Flow, incumbent: Incumbent, effort: Effort, dice: Dice): void {
  const { centreCount, storeCount } = flow.tables;
  const choices = new Uint8Array(centreCount + storeCount).fill(UNBUILT);
  for (const { centre, store } of incumbent.shipments) choices[centre] = choices[centreCount + store] = BUILT;
  flow.setSites(choices);
  flow.optimise();

  const neighbourhoods = neighbourhoodsOf(instance, dice);
  const scale = effort.loss / Math.max(1, flow.openCentres().length);
  const schedule = { hot: HOT * scale, cold: COLD * scale, moves: effort.moves, work: effort.work };
  const accepted = flow.clone();
  for (const loss of toleratedLosses(schedule, flow.budget, dice)) {
    const centre = Math.floor(dice.fraction() * centreCount);
    const swaps = dice.fraction() < CENTRE_SWAPS && swapCentre(flow, centre, dice);
    if (!makeMove(flow, centre, neighbourhoods[centre], dice) && !swaps) continue;
    if (flow.optimise(accepted.value() - loss)) {
      incumbent.consider(flow);
      accepted.copyFrom(flow);
    } else flow.copyFrom(accepted);
  }
}

/** Returns false if nothing changed. */
function makeMove(flow: Flow, centre: number, neighbours: readonly number[], dice: Dice): boolean {
  const toggles = dice.fraction() < CENTRE_MOVES;
  const exchange = dice.pick(toggles ? WITH_CLOSING : AMONG_STORES);
  const [dropped, added] = toggles && !flow.open[centre] ? exchange.toReversed() : exchange;
  const stores: number[] = [];
  const draw = (count: number, choice: Choice): void => {
    const wanted = stores.length + count;
    for (let tries = 0; tries < TRIES * count && stores.length < wanted; tries++) {
      const store = dice.pick(neighbours);
      if (flow.choices[store] === choice && !stores.includes(store)) stores.push(store);
    }
  };
  draw(dropped, BUILT);
  draw(added, UNBUILT);
  if (toggles) flow.toggleCentre(centre);
  toggleStores(flow, stores);
  return toggles || stores.length > 0;
}

/** Closes one of two centres and opens the other. Returns false if the one drawn is in the same state. */
function swapCentre(flow: Flow, centre: number, dice: Dice): boolean {
  const other = Math.floor(dice.fraction() * flow.open.length);
  if (flow.open[other] === flow.open[centre]) return false;
  flow.toggleCentre(centre);
  flow.toggleCentre(other);
  return true;
}

/** By centre, the stores nearest to it. */
function neighbourhoodsOf({ centres, stores }: Instance, dice: Dice): number[][] {
  const size = Math.max(LEAST_NEIGHBOURS, Math.round((REACH * stores.length) / centres.length));
  return centres.map(({ x, y }) => {
    // Ties are broken by chance, or centres at one place would all see the same few stores.
    const apart = stores.map((store) => Math.abs(store.x - x) + Math.abs(store.y - y) + dice.fraction());
    return indices(stores.length)
      .sort((a, b) => apart[a] - apart[b])
      .slice(0, size);
  });
}
