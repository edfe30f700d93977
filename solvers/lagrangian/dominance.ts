import { BUILT, type Choice, UNDECIDED } from '../shared/choice.ts';
import type { Tables } from '../shared/tables.ts';
import { type Sites, sideOf } from './sites.ts';

/**
 * A site dominates another of its side if it is as large, as cheap and as well placed; of twins, the first does. A plan
 * loses nothing by moving to the dominant site, so some best plan never builds the other without it. Searching only
 * such plans spares trying every way of choosing among twins.
 */
export class Dominance {
  constructor(
    private readonly tables: Tables,
    private readonly sites: Sites,
  ) {}

  /** The choices with one more made, and all that follow from it. Nothing if they contradict each other. */
  decide(choices: Uint8Array, site: number, choice: Choice): Uint8Array | undefined {
    const { first, end } = this.sites.sides[sideOf(this.sites, site)];
    const decided = choices.with(site, choice);
    for (let other = first; other < end; other++) {
      if (decided[other] === choice) continue;
      if (!(choice === BUILT ? this.dominates(other, site) : this.dominates(site, other))) continue;
      if (decided[other] !== UNDECIDED) return undefined;
      decided[other] = choice;
    }
    return decided;
  }

  /** The undecided sites that differ from this one in nothing, and itself, in order. */
  twinsOf(choices: Uint8Array, site: number): number[] {
    const { first, end } = this.sites.sides[sideOf(this.sites, site)];
    const twins: number[] = [];
    for (let other = first; other < end; other++) {
      if (choices[other] === UNDECIDED && this.isAsGood(site, other) && this.isAsGood(other, site)) twins.push(other);
    }
    return twins;
  }

  private dominates(site: number, other: number): boolean {
    return this.isAsGood(site, other) && (site < other || !this.isAsGood(other, site));
  }

  private isAsGood(site: number, other: number): boolean {
    const { size, cost } = this.sites;
    if (size[site] < size[other] || cost[site] > cost[other]) return false;
    const { centreCount, storeCount } = this.tables;
    for (let end = 0; end < (site < centreCount ? storeCount : centreCount); end++) {
      if (this.usefulMargin(site, end) < this.usefulMargin(other, end)) return false;
    }
    return true;
  }

  /** On the route to the other side's site with this index in the tables. */
  private usefulMargin(site: number, end: number): number {
    const { centreCount, margins } = this.tables;
    return Math.max(0, site < centreCount ? margins[site][end] : margins[end][site - centreCount]);
  }
}
