// Behind `npm run bounds`: computes the bounds of the example and the corpora afresh.
import { readdirSync, readFileSync } from 'node:fs';
import { parseInstance } from '../../problems/depot/editions.ts';
import { packageFile } from '../../support/package-files.ts';
import { computeBound, hashOf } from './compute.ts';
import { type Bound, SHIPPED_BOUNDS, writeBounds } from './known-bounds.ts';

const TIME_LIMIT_MS = 60_000;

const corpora = ['corpus', 'corpus-2021'].flatMap((folder) =>
  readdirSync(packageFile('instances', folder))
    .sort()
    .map((file) => `${folder}/${file}`),
);
const bounds: Record<string, Bound> = {};
for (const name of ['example.txt', ...corpora]) {
  const instance = parseInstance(readFileSync(packageFile('instances', name)));
  const bound = await computeBound(instance, TIME_LIMIT_MS);
  bounds[hashOf(instance)] = bound;
  const { bestProfit, upperBound, proven } = bound;
  console.log(`${name}: ${proven ? `optimum ${bestProfit}` : `between ${bestProfit} and ${upperBound}`}`);
}
writeBounds(SHIPPED_BOUNDS, bounds);
