import { BUILT } from '../shared/choice.ts';
import type { Flow } from '../shared/flow.ts';
import type { Incumbent } from '../shared/incumbent.ts';
import type { Sites } from './sites.ts';

/**
 * The prices that the flow puts on the incumbent's centres. They are where the market starts. Being exact, they also
 * settle the last few units of a gap, which the market only approaches.
 */
export class PlanPrices {
  private prices: Float64Array | undefined;
  private profit = 0;

  constructor(
    private readonly sites: Sites,
    private readonly flow: Flow,
    private readonly incumbent: Incumbent,
  ) {}

  /** By site. Never below the break-even, where a site would collect nothing. */
  current(): Float64Array {
    const { flow, incumbent } = this;
    if (this.prices !== undefined && this.profit === incumbent.profit) return this.prices;
    const { count, size, cost } = this.sites;
    const { centreCount } = flow.tables;
    const choices = new Uint8Array(count);
    for (const centre of incumbent.centres()) choices[centre] = BUILT;
    flow.setSites(choices);
    flow.optimise();
    incumbent.consider(flow);
    const worth = (site: number): number => {
      if (site >= centreCount) return flow.unitWorth(site - centreCount);
      return flow.open[site] ? flow.capacityPrice(site) : 0;
    };
    this.profit = incumbent.profit;
    this.prices = size.map((units, site) => Math.max(cost[site] / units, worth(site)));
    return this.prices;
  }
}
