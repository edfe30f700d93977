import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder } from '../../support/cache-folder.ts';
import { HarnessError } from '../../support/errors.ts';
import { packageFile } from '../../support/package-files.ts';
import { writeAtomically } from '../../support/write-file.ts';

export interface Bound {
  /** No feasible plan earns more. */
  readonly upperBound: number;
  /** The profit of the best plan found. */
  readonly bestProfit: number;
  /** Whether the two meet, so that both are the optimum. */
  readonly proven: boolean;
}

/** Bounds by the content hash of their instance's clean text. */
export type BoundTable = Readonly<Record<string, Bound>>;

export const SHIPPED_BOUNDS = packageFile('instances', 'bounds.json');

const FORMAT_VERSION = 1;

let shipped: BoundTable | undefined;

/** A checked profit above a bound means that the checker or the bound is wrong, so that throws. */
export function boundBetween(bestProfit: number, upperBound: number): Bound {
  if (bestProfit > upperBound) {
    throw new HarnessError(
      `internal error: a checked profit of ${bestProfit} is above the upper bound of ${upperBound}. ` +
        'Please report it, with the instance.',
    );
  }
  return { upperBound, bestProfit, proven: upperBound === bestProfit };
}

/** What two searches of one instance show together. */
export function tighterOf(bound: Bound, other: Bound = bound): Bound {
  return boundBetween(Math.max(bound.bestProfit, other.bestProfit), Math.min(bound.upperBound, other.upperBound));
}

/** The best that the shipped bounds and the user's cache say of an instance. */
export function knownBound(hash: string): Bound | undefined {
  shipped ??= readBounds(SHIPPED_BOUNDS);
  const cached: Bound | undefined = readBounds(cachePath(hash))[hash];
  return cached ? tighterOf(cached, shipped[hash]) : shipped[hash];
}

export function cacheBound(hash: string, bound: Bound): void {
  writeBounds(cachePath(hash), { [hash]: bound });
}

export function writeBounds(path: string, bounds: BoundTable): void {
  writeAtomically(path, `${JSON.stringify({ formatVersion: FORMAT_VERSION, bounds }, null, 2)}\n`);
}

function cachePath(hash: string): string {
  return join(cacheFolder('bounds'), `${hash}.json`);
}

/** A bound can always be computed again, so whatever is missing, damaged or of another version is left out. */
function readBounds(path: string): BoundTable {
  try {
    const { formatVersion, bounds } = JSON.parse(readFileSync(path, 'utf8'));
    if (formatVersion !== FORMAT_VERSION) return {};
    const entries = Object.entries<Bound>(bounds).filter(([, bound]) => isConsistent(bound));
    return Object.fromEntries(
      entries.map(([hash, { upperBound, bestProfit, proven }]) => [hash, { upperBound, bestProfit, proven }]),
    );
  } catch {
    return {};
  }
}

function isConsistent({ upperBound, bestProfit, proven }: Bound): boolean {
  const ordered = bestProfit >= 0 && upperBound >= bestProfit;
  return [upperBound, bestProfit].every(Number.isSafeInteger) && ordered && proven === (upperBound === bestProfit);
}
