import { improveCentres } from '../shared/centre-search.ts';
import type { Dice } from '../shared/dice.ts';
import type { Flow } from '../shared/flow.ts';
import type { Incumbent } from '../shared/incumbent.ts';
import { annealStores } from '../shared/store-annealing.ts';
import { indices } from '../shared/tables.ts';

/** A centre that is open by less than this, or closed by less, is left alone by the local search. */
const SETTLED = 0.02;
const STORE_WORK = 1_000_000;
const MOST_REMEMBERED = 50_000;
const CALLS_PER_SEARCH = 10;

/** Turns partly open centres into plans: rounds them, repairs the shipments by min-cost flow, and searches nearby. */
export class Rounding {
  private readonly tried = new Set<string>();
  private calls = 0;

  constructor(
    private readonly flow: Flow,
    private readonly incumbent: Incumbent,
    private readonly dice: Dice,
  ) {}

  round(openness: Float64Array): void {
    const { flow, incumbent } = this;
    const all = indices(openness.length);
    const count = Math.round(openness.reduce((sum, open) => sum + open));
    const centres = all.toSorted((a, b) => openness[b] - openness[a]).slice(0, count);
    const searchNearby = this.calls++ % CALLS_PER_SEARCH === 0;
    if (!searchNearby && this.tried.has(keyOf(centres))) return;
    flow.setCentres(centres);
    if (searchNearby) {
      flow.optimise();
      improveCentres(
        flow,
        all.filter((centre) => openness[centre] > SETTLED && openness[centre] < 1 - SETTLED),
        incumbent,
      );
    }
    const key = keyOf(flow.openCentres());
    if (this.tried.has(key)) return;
    if (this.tried.size >= MOST_REMEMBERED) this.tried.clear();
    this.tried.add(key);
    if (!flow.optimise(incumbent.profit)) return;
    incumbent.consider(flow);
    annealStores(flow, this.dice, STORE_WORK, incumbent);
  }
}

function keyOf(centres: readonly number[]): string {
  return String.fromCharCode(...centres.toSorted((a, b) => a - b));
}
