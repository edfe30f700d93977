import type { Flow } from '../shared/flow.ts';
import { indices } from '../shared/tables.ts';
import { NONE } from './assignment.ts';

/** A place that a store may be given. */
interface Option {
  readonly store: number;
  readonly centre: number;
  /** What the store would give up there, at the flow's prices. */
  readonly regret: number;
}

const OPTIONS_PER_CENTRE = 25;
const LEAST_OPTIONS = 300;

/** The places worth trying: for each store that has any but its best, those places and its best. */
export function closeOptions(flow: Flow): number[][] {
  const { storeCount } = flow.tables;
  const options = indices(storeCount).flatMap((store) => optionsOf(flow, store));
  const count = Math.max(LEAST_OPTIONS, OPTIONS_PER_CENTRE * flow.openCentres().length) + storeCount;
  const places = indices(storeCount).map((): number[] => []);
  for (const { store, centre } of options.sort((a, b) => a.regret - b.regret).slice(0, count)) {
    places[store].push(centre);
  }
  flow.budget.spend(300 * options.length);
  return places;
}

function optionsOf(flow: Flow, store: number): Option[] {
  const { centreCount, margins, demand, storeCost, capacity, centreCost } = flow.tables;
  const gains = [{ centre: NONE, gain: 0 }];
  for (let centre = 0; centre < centreCount; centre++) {
    const units = Math.min(demand[store], capacity[centre]);
    const earned = units * margins[centre][store] - storeCost[store];
    const charge = flow.open[centre] ? units * flow.capacityPrice(centre) : centreCost[centre];
    if (earned > 0) gains.push({ centre, gain: earned - charge });
  }
  const best = Math.max(...gains.map(({ gain }) => gain));
  return gains.map(({ centre, gain }) => ({ store, centre, regret: best - gain }));
}
