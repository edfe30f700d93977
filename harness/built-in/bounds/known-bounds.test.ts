import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { deadlineIn } from '../../../solvers/deadline.ts';
import { search } from '../../../solvers/search.ts';
import { checkPlan } from '../../problems/depot/check.ts';
import { parseInstance } from '../../problems/depot/instance-text.ts';
import { formatPlan } from '../../problems/depot/plan.ts';
import { contentHash } from '../../support/hash.ts';
import { packageFile } from '../../support/package-files.ts';
import { EXAMPLE, scratch } from '../../testing/cli.ts';
import { type BoundTable, boundBetween, cacheBound, knownBound, SHIPPED_BOUNDS, tighterOf } from './known-bounds.ts';

const [corpus, corpus2021] = ['corpus', 'corpus-2021'].map((folder) =>
  readdirSync(packageFile('instances', folder)).map((name) => {
    const text = readFileSync(packageFile('instances', folder, name));
    return { name, text, hash: contentHash(text) };
  }),
);
const shipped: BoundTable = JSON.parse(readFileSync(SHIPPED_BOUNDS, 'utf8')).bounds;

function emptyCache(): string {
  const folder = scratch();
  vi.stubEnv('DEPOT_JUDGE_CACHE', folder);
  return join(folder, 'bounds');
}

afterEach(() => {
  vi.unstubAllEnvs();
});

test('bounds are shipped for the example and the corpora, and nothing else', () => {
  expect(Object.keys(shipped).sort()).toEqual(
    [contentHash(EXAMPLE), ...[...corpus, ...corpus2021].map(({ hash }) => hash)].sort(),
  );
  expect(knownBound(contentHash(EXAMPLE))).toEqual({ upperBound: 108, bestProfit: 108, proven: true });
});

test.each(corpus)('the shipped bound of $name is its optimum, which is not 0', ({ hash, text }) => {
  const instance = parseInstance(text);
  const { upperBound, plan } = search(instance, { seed: 2, deadline: deadlineIn(600_000) });
  const { profit } = checkPlan(instance, formatPlan(instance, plan));
  expect(shipped[hash]).toEqual({ upperBound, bestProfit: profit, proven: true });
  expect(profit).toBeGreaterThan(0);
});

test('two searches combine into the lower bound and the higher profit', () => {
  expect(tighterOf(boundBetween(5, 9), boundBetween(9, 12))).toEqual({ upperBound: 9, bestProfit: 9, proven: true });
});

test('a profit above a bound is an internal error', () => {
  expect(() => tighterOf(boundBetween(5, 9), boundBetween(10, 12))).toThrow(/internal error: .* 10 is above .* 9\b/);
});

test('a weaker bound in the cache does not hide the shipped one', () => {
  emptyCache();
  cacheBound(contentHash(EXAMPLE), boundBetween(37, 200));
  expect(knownBound(contentHash(EXAMPLE))).toEqual(boundBetween(108, 108));
});

test.each([
  ['cut short', (text: string) => text.slice(0, 30)],
  ['of another version', (text: string) => text.replace('"formatVersion": 1', '"formatVersion": 2')],
  ['at odds with itself', (text: string) => text.replace('false', 'true')],
])('a cached bound that is %s counts as unknown', (_, damage) => {
  const hash = contentHash('an instance');
  const path = join(emptyCache(), `${hash}.json`);
  cacheBound(hash, boundBetween(5, 9));
  expect(knownBound(hash)).toEqual(boundBetween(5, 9));
  writeFileSync(path, damage(readFileSync(path, 'utf8')));
  expect(knownBound(hash)).toBeUndefined();
});
