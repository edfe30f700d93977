// Behind `npm run bounds`: computes the bounds of the example and the corpus afresh.
import { packageFile } from '../input/package-files.ts';
import { parseInstance } from '../problem/instance-text.ts';
import { findInstances } from '../tournament/instance-set.ts';
import { computeBound } from './compute.ts';
import { type Bound, SHIPPED_BOUNDS, writeBounds } from './known-bounds.ts';

const TIME_LIMIT_MS = 60_000;

const files = ['example.txt', 'corpus'].flatMap((name) => findInstances(packageFile('instances', name), console.warn));
const bounds: Record<string, Bound> = {};
for (const { name, hash, text } of files) {
  bounds[hash] = await computeBound(parseInstance(text()), TIME_LIMIT_MS);
  const { bestProfit, upperBound, proven } = bounds[hash];
  console.log(`${name}: ${proven ? `optimum ${bestProfit}` : `between ${bestProfit} and ${upperBound}`}`);
}
writeBounds(SHIPPED_BOUNDS, bounds);
