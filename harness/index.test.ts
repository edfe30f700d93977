import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from './index.ts';
import { packageFile } from './support/package-files.ts';
import { EXAMPLE } from './testing/cli.ts';

// A name may be added here, and never taken away.
const RELEASED = [
  ...['InstanceError', 'checkPlan', 'formatInstance', 'formatPlan', 'generateInstance'],
  ...['margin', 'optimalShipments', 'parseInstance', 'scoreTable'],
];

test('the library exports what was released, and its page describes each', () => {
  expect(Object.keys(library).sort()).toEqual(RELEASED);
  const page = readFileSync(packageFile('docs/library.md'), 'utf8');
  expect(RELEASED.filter((name) => !page.includes(`\`${name}`))).toEqual([]);
});

test("the library alone ships, checks and scores the statement's plan", () => {
  const instance = library.parseInstance(EXAMPLE);
  const sites = { centres: [0], stores: [0, 1, 2] };
  const plan = { ...sites, shipments: library.optimalShipments(instance, sites) };
  const { profit } = library.checkPlan(instance, library.formatPlan(instance, plan));
  const table = { teams: ['a', 'b', 'c'], instances: ['example'], profits: [[profit], [0], [148]] };
  expect([profit, library.scoreTable(table).scores]).toEqual([37, [[1.875], [1.5], [3]]]);
});
