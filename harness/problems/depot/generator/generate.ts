import { SEED_RANGE, seededDraw } from '../../../support/random.ts';
import type { Range } from '../../../support/range.ts';
import { type Instance, RANGES } from '../instance.ts';
import { FAMILIES, FAMILY_NAMES, type FamilyName } from './families.ts';

export interface GenerateOptions {
  /** Default: `balanced`. */
  readonly family?: FamilyName;
  /** Default: 50. */
  readonly centres?: number;
  /** Default: 1000. */
  readonly stores?: number;
  /** From 0 to 2³² − 1. Default: 1. */
  readonly seed?: number;
}

/** The same options give the same instance on every platform. Throws a `RangeError` for options out of range. */
export function generateInstance(options: GenerateOptions = {}): Instance {
  const { family, centres, stores, seed } = completeRecipe(options);
  return FAMILIES[family].create(seededDraw(seed), centres, stores);
}

/** Such as `tight-20x200-7`. */
export function generatedName(options: GenerateOptions): string {
  const { family, centres, stores, seed } = completeRecipe(options);
  return `${family}-${centres}x${stores}-${seed}`;
}

export function completeRecipe(options: GenerateOptions): Required<GenerateOptions> {
  const { family = 'balanced', seed = 1 } = options;
  if (!FAMILY_NAMES.includes(family)) {
    throw new RangeError(`there is no family "${family}"; choose from ${FAMILY_NAMES.join(', ')}`);
  }
  const single = family === 'single';
  const { centres = single ? 1 : RANGES.centres[1], stores = single ? 1 : RANGES.stores[1] } = options;
  requireWithin('centres', centres, RANGES.centres);
  requireWithin('stores', stores, RANGES.stores);
  requireWithin('seed', seed, SEED_RANGE);
  return { family, centres: single ? 1 : centres, stores: single ? 1 : stores, seed };
}

export function requireWithin(name: string, value: number, [min, max]: Range): void {
  if (!Number.isInteger(value) || value < min || value > max) {
    throw new RangeError(`${name} must be an integer from ${min} to ${max}, not ${value}`);
  }
}
