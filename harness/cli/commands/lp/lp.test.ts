import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Highs } from 'highs';
import { expect, test } from 'vitest';
import { knownBound } from '../../../built-in/bounds/known-bounds.ts';
import { contentHash } from '../../../support/hash.ts';
import { packageFile } from '../../../support/package-files.ts';
import { cli, EXAMPLE, scratch } from '../../../testing/cli.ts';

async function optimumOf(model: string): Promise<number> {
  const highs: Highs = await createRequire(import.meta.url)('highs')();
  return highs.solve(model, { mip_rel_gap: 0 }).ObjectiveValue;
}

test('the exported model has short lines and the optimum of its instance', async () => {
  const instance = readFileSync(packageFile('instances/corpus/loose-8x40-4.txt'));
  const { stdout } = await cli(['lp', '-'], { input: instance });
  expect(Math.max(...stdout.split('\n').map((line: string) => line.length))).toBeLessThan(256);
  expect(Math.round(await optimumOf(stdout))).toBe(knownBound(contentHash(instance))?.bestProfit);
});

test('an instance without a profitable route still gives a model', async () => {
  const { stdout } = await cli(['lp', '-'], { input: '1 1 10\n0 0\n200 200\n5\n1\n1\n1\n5\n' });
  expect(await optimumOf(stdout)).toBeCloseTo(0);
});

test('--out writes a file, but never over the instance', async () => {
  const cwd = scratch({ 'i.txt': EXAMPLE });
  expect(await cli(['lp', 'i.txt', '--out', 'model.lp'], { cwd })).toMatchObject({ exitCode: 0, stdout: '' });
  expect(await optimumOf(readFileSync(join(cwd, 'model.lp'), 'utf8'))).toBeCloseTo(108);
  expect((await cli(['lp', 'i.txt', '--out', 'i.txt'], { cwd })).exitCode).toBe(2);
  expect(readFileSync(join(cwd, 'i.txt'), 'utf8')).toBe(EXAMPLE);
});
