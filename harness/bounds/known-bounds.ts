import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder } from '../input/cache-folder.ts';
import { packageFile } from '../input/package-files.ts';
import { writeAtomically } from '../input/write-file.ts';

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

const FORMAT_VERSION = 1;

let shipped: BoundTable | undefined;

/** The bound shipped for an instance, or else the one in the user's cache. */
export function knownBound(hash: string): Bound | undefined {
  shipped ??= readBounds(packageFile('instances', 'bounds.json'));
  return shipped[hash] ?? readBounds(cachePath(hash))[hash];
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
