import type { Sites } from './sites.ts';

/** How many sites of one side a plan may build. */
export interface Quota {
  readonly least: number;
  readonly most: number;
}

/** A set of plans: those that respect some choices, and a quota for each side. */
export interface Scope {
  /** A `Choice` for each site. */
  readonly choices: Uint8Array;
  readonly quotas: readonly Quota[];
}

export function everyPlan({ count, sides }: Sites): Scope {
  return { choices: new Uint8Array(count), quotas: sides.map(({ first, end }) => ({ least: 0, most: end - first })) };
}
