import { BUILT, UNBUILT, UNDECIDED } from '../shared/choice.ts';
import type { Dominance } from './dominance.ts';
import { Experience } from './experience.ts';
import type { Scope } from './scope.ts';
import { ownsRoutes, type Sites, sideOf } from './sites.ts';

/** One half of a split. */
export interface Part {
  readonly scope: Scope;
  /** To be told how far its bound fell below the whole's. */
  readonly learn?: (loss: number) => void;
}

/** The number of a side's sites is worth a split if it is this far from a whole number, and no more than a few. */
const FRACTIONAL = 0.15;
const FEW = 15;
/** Every split is taken to move a site at least this far, so that the costly ones come first among the settled. */
const LEAST_CHANGE = 0.001;

/** Splits a scope in two so that the relaxation's partly built sites fit neither part. */
export class Branching {
  private readonly experience: Experience;
  /** The centres, and the stores that own routes. The flow decides the other stores faster. */
  private readonly candidates: readonly number[];

  constructor(
    private readonly sites: Sites,
    private readonly dominance: Dominance,
  ) {
    this.experience = new Experience(sites);
    this.candidates = [...sites.size.keys()].filter((site) => sideOf(sites, site) === 0 || ownsRoutes(sites, site));
  }

  canSplit({ choices }: Scope): boolean {
    return this.candidates.some((site) => choices[site] === UNDECIDED);
  }

  split(scope: Scope, openness: Float64Array): Part[] {
    const site = this.mostTelling(scope.choices, openness);
    return this.splitQuota(scope, sideOf(this.sites, site), openness) ?? this.splitTwins(scope, site, openness);
  }

  /** The undecided site at which both choices are expected to lose most. */
  private mostTelling(choices: Uint8Array, openness: Float64Array): number {
    const { experience } = this;
    let best = -1;
    let highest = -1;
    for (const site of this.candidates) {
      if (choices[site] !== UNDECIDED) continue;
      const [down, up] = changesFrom(openness[site]);
      const score = experience.expectedLoss(site, down) * experience.expectedLoss(site, up);
      if (score > highest) [best, highest] = [site, score];
    }
    return best;
  }

  /** Where sites are much alike, ruling one out only moves its share to the next. Their number has no such way out. */
  private splitQuota({ choices, quotas }: Scope, side: number, openness: Float64Array): Part[] | undefined {
    const { first, end } = this.sites.sides[side];
    const { least, most } = quotas[side];
    const built = openness.subarray(first, end).reduce((sum, open) => sum + open, 0);
    const inDoubt = built > least && built < Math.min(most, FEW) && Math.abs(built - Math.round(built)) > FRACTIONAL;
    if (!inDoubt) return undefined;
    return [
      { least, most: Math.floor(built) },
      { least: Math.ceil(built), most },
    ].map((quota) => ({ scope: { choices: choices.slice(), quotas: quotas.with(side, quota) } }));
  }

  /** Twins are built in order, so the one in doubt is where their shares run out. Most sites have no twin. */
  private splitTwins(scope: Scope, site: number, openness: Float64Array): Part[] {
    const twins = this.dominance.twinsOf(scope.choices, site);
    const built = twins.reduce((sum, twin) => sum + openness[twin], 0);
    const rank = Math.min(Math.floor(built), twins.length - 1);
    return this.splitSite(scope, twins[rank], built - rank);
  }

  private splitSite({ choices, quotas }: Scope, site: number, open: number): Part[] {
    return changesFrom(open).flatMap((change) => {
      const decided = this.dominance.decide(choices, site, change > 0 ? BUILT : UNBUILT);
      const learn = (loss: number): void => this.experience.record(site, change, loss);
      return decided ? [{ scope: { choices: decided, quotas }, learn }] : [];
    });
  }
}

function changesFrom(open: number): [down: number, up: number] {
  return [-Math.max(LEAST_CHANGE, open), Math.max(LEAST_CHANGE, 1 - open)];
}
