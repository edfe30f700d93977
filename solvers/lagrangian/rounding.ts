import type { Dice } from '../../harness/support/dice.ts';
import { improveCentres } from '../shared/centre-search.ts';
import { BUILT, UNBUILT } from '../shared/choice.ts';
import type { Flow } from '../shared/flow.ts';
import type { Incumbent } from '../shared/incumbent.ts';
import { annealStores } from '../shared/store-annealing.ts';
import { improveStores } from '../shared/store-search.ts';
import { indices } from '../shared/tables.ts';
import { ownsRoutes, type Sites, sideOf } from './sites.ts';

/** A site that is open by less than this, or closed by less, is left alone by the local search. */
const SETTLED = 0.02;
const SWAPPABLE_STORES = 20;
const STORE_WORK = 1_000_000;
const MOST_REMEMBERED = 50_000;
const CALLS_PER_SEARCH = 10;
/** Added in turn to the number of centres before it is rounded down: adds, drops and swaps seldom change it well. */
const ROUNDINGS = [0.5, 0.1, 0.9];

/** Turns partly built sites into plans: rounds them, repairs the shipments by min-cost flow, and searches nearby. */
export class Rounding {
  private readonly tried = new Set<string>();
  private readonly centres: readonly number[];
  /** The stores that are rounded here. The others are left to the flow. */
  private stores: readonly number[] | undefined;
  private calls = 0;

  constructor(
    private readonly sites: Sites,
    private readonly flow: Flow,
    private readonly incumbent: Incumbent,
    private readonly dice: Dice,
  ) {
    this.centres = indices(flow.tables.centreCount);
  }

  round(openness: Float64Array, bound: number): void {
    const { flow, incumbent } = this;
    const centres = mostOpen(this.centres, openness, ROUNDINGS[this.calls % ROUNDINGS.length]);
    this.stores ??= this.storesToRound(centres, bound);
    const stores = mostOpen(this.stores, openness);
    const searchNearby = this.calls++ % CALLS_PER_SEARCH === 0;
    if (!searchNearby && this.tried.has(keyOf([...centres, ...stores]))) return;
    const choices = new Uint8Array(openness.length);
    for (const site of this.stores) choices[site] = UNBUILT;
    for (const site of [...centres, ...stores]) choices[site] = BUILT;
    flow.setSites(choices);
    if (searchNearby) {
      flow.optimise();
      improveCentres(flow, doubtful(this.centres, openness), incumbent);
      if (this.stores.length > 0) {
        const closeCalls = doubtful(this.stores, openness).map((site) => site - this.centres.length);
        improveStores(flow, closeCalls, SWAPPABLE_STORES, incumbent);
      }
    }
    const key = keyOf([...flow.openCentres(), ...stores]);
    if (this.tried.has(key)) return;
    if (this.tried.size >= MOST_REMEMBERED) this.tried.clear();
    this.tried.add(key);
    if (!flow.optimise(incumbent.profit)) return;
    incumbent.consider(flow);
    if (this.stores.length === 0) annealStores(flow, this.dice, STORE_WORK, incumbent);
  }

  /** The flow lets a small centre serve a large store for a share of its cost. Where that beats the bound, it misleads. */
  private storesToRound(centres: readonly number[], bound: number): number[] {
    const { sites, flow } = this;
    flow.setCentres(centres);
    if (!flow.optimise(bound)) return [];
    return indices(sites.count).filter((site) => sideOf(sites, site) === 1 && ownsRoutes(sites, site));
  }
}

function doubtful(sites: readonly number[], openness: Float64Array): number[] {
  return sites.filter((site) => openness[site] > SETTLED && openness[site] < 1 - SETTLED);
}

/** As many of the sites as are open in all. */
function mostOpen(sites: readonly number[], openness: Float64Array, rounding = 0.5): number[] {
  const count = Math.floor(sites.reduce((sum, site) => sum + openness[site], rounding));
  return sites.toSorted((a, b) => openness[b] - openness[a]).slice(0, count);
}

function keyOf(sites: readonly number[]): string {
  return String.fromCharCode(...sites.toSorted((a, b) => a - b));
}
