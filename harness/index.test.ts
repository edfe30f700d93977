import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from './index.ts';
import { packageFile } from './support/package-files.ts';
import { EXAMPLE } from './testing/cli.ts';

// A name may be added here, and never taken away.
const EXPORTS = {
  'index.ts': `Breakdown Centre CheckOptions CheckResult Deadline FamilyName GenerateOptions Instance InstanceError Plan
    ProfitRange ProfitTable Scoreboard ScoringRules Shipment Standing Store Strategy StrategyContext Violation checkPlan
    formatInstance formatPlan generateInstance margin optimalShipments parseInstance scoreTable`,
  'library/index.ts': `BoundOptions BoundResult CompareOptions Comparison Finding JudgedRun TournamentOptions
    TournamentResults TuneOptions Tuning bound compare runTournament tune`,
};

/** Read from the source, since types leave nothing to look at when it runs. */
function exportsOf(file) {
  const source = readFileSync(packageFile('harness', file), 'utf8');
  const lists = [...source.matchAll(/^export (?:(?:type )?\{([^}]*)\}|(?:async )?\S+ (\w+))/gm)];
  return lists.flatMap(([, list, name]) => name ?? list.replace(/\btype /g, '').match(/\w+/g)).sort();
}

test.each(Object.keys(EXPORTS))('%s exports just these values and types, and the manual names each', (file) => {
  const names = EXPORTS[file].split(/\s+/);
  expect(exportsOf(file)).toEqual(names);
  const page = readFileSync(packageFile('docs/library.md'), 'utf8');
  expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(page))).toEqual([]);
});

test("the library alone ships, checks and scores the statement's plan", () => {
  const instance = library.parseInstance(EXAMPLE);
  const sites = { centres: [0], stores: [0, 1, 2] };
  const plan = { ...sites, shipments: library.optimalShipments(instance, sites) };
  const { profit } = library.checkPlan(instance, library.formatPlan(instance, plan));
  const table = { teams: ['a', 'b', 'c'], instances: ['example'], profits: [[profit], [0], [148]] };
  expect([profit, library.scoreTable(table).scores]).toEqual([37, [[1.875], [1.5], [3]]]);
});
