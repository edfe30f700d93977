import { type Sites, sideOf } from './sites.ts';

/** A site's own splits outweigh what is usual on its side after this many. */
const PRIOR_WEIGHT = 0.5;
/** The share of a site's cost that moving it all the way is first taken to lose. */
const FIRST_GUESS = 0.05;

/** What splitting on each site has taken off the bound so far: its pseudo-costs. */
export class Experience {
  /** By site and direction, and then by side and direction: the bound lost, and the share of a cost that was moved. */
  private readonly lost: Float64Array;
  private readonly moved: Float64Array;

  constructor(private readonly sites: Sites) {
    this.lost = new Float64Array(2 * sites.count + 4);
    this.moved = new Float64Array(2 * sites.count + 4);
  }

  /** `change` is how far the split moved the site's openness, up or down. */
  record(site: number, change: number, loss: number): void {
    for (const cell of this.cellsOf(site, change)) {
      this.lost[cell] += loss;
      this.moved[cell] += Math.abs(change) * this.sites.cost[site];
    }
  }

  expectedLoss(site: number, change: number): number {
    const { lost, moved } = this;
    const cost = this.sites.cost[site];
    const [own, side] = this.cellsOf(site, change);
    const usual = (lost[side] + FIRST_GUESS * cost) / (moved[side] + cost);
    const prior = PRIOR_WEIGHT * cost;
    return (Math.abs(change) * cost * (lost[own] + usual * prior)) / (moved[own] + prior);
  }

  private cellsOf(site: number, change: number): [own: number, side: number] {
    const direction = change > 0 ? 1 : 0;
    return [2 * site + direction, 2 * (this.sites.count + sideOf(this.sites, site)) + direction];
  }
}
