// Behind `npm run bounds`: computes the bounds of the example and the corpus afresh.
import { readdirSync } from 'node:fs';
import { packageFile } from '../../../support/package-files.ts';
import { readInstance } from '../instance-file.ts';
import { computeBound, hashOf } from './compute.ts';
import { type Bound, SHIPPED_BOUNDS, writeBounds } from './known-bounds.ts';

const TIME_LIMIT_MS = 60_000;

const corpus = readdirSync(packageFile('instances/corpus')).sort();
const bounds: Record<string, Bound> = {};
for (const name of ['example.txt', ...corpus.map((file) => `corpus/${file}`)]) {
  const instance = await readInstance(packageFile('instances', name));
  const bound = await computeBound(instance, TIME_LIMIT_MS);
  bounds[hashOf(instance)] = bound;
  const { bestProfit, upperBound, proven } = bound;
  console.log(`${name}: ${proven ? `optimum ${bestProfit}` : `between ${bestProfit} and ${upperBound}`}`);
}
writeBounds(SHIPPED_BOUNDS, bounds);
