import { BUILT_IN_STRATEGIES, LINE_UP } from '../../../solvers/line-up.ts';
import { packageFile } from '../../support/package-files.ts';
import { recentlyMade } from '../../support/recently-made.ts';
import type { Checked, Problem } from '../problem.ts';
import { knownBound } from './bounds/known-bounds.ts';
import { type CheckResult, checkPlan } from './check.ts';
import { depotFacts, depotSize } from './facts.ts';
import { DEPOT_GENERATOR } from './generator/depot-generator.ts';
import type { Instance } from './instance.ts';
import { parseInstanceFile } from './instance-file.ts';
import { formatInstance, parseInstance } from './instance-text.ts';
import { depotSketcher } from './map/sketcher.ts';

const KEPT_PARSED = 32;

/** The 2017 assignment, as the harness sees any problem. */
export function depotProblem(strict: boolean): Problem {
  const parsed = recentlyMade<Instance>(KEPT_PARSED);
  return {
    ...depotFacts(strict),
    files: new Map(),
    defaultInstances: packageFile('instances/corpus'),
    generator: DEPOT_GENERATOR,
    strategies: { all: BUILT_IN_STRATEGIES, lineUp: LINE_UP },
    load(file, path) {
      const instance = parseInstanceFile(file, path);
      const isClean = file.at(-1) === 10 && !/[^\d \n]|^\s|\s\s|\b0\d/.test(file.toString('latin1'));
      return {
        text: isClean ? file : Buffer.from(formatInstance(instance)),
        size: depotSize(instance.centres.length, instance.stores.length),
      };
    },
    async check({ hash, text }, output) {
      const instance = parsed(hash, () => parseInstance(text()));
      return checkedOf(checkPlan(instance, output, { strict }));
    },
    async explain({ text }, output) {
      const { explainCheck } = await import('./explain-check.ts');
      const instance = parseInstance(text());
      return explainCheck(instance, checkPlan(instance, output, { strict }));
    },
    async close() {},
    sketcher(text) {
      const instance = parseInstance(text);
      return depotSketcher(instance, (output) => checkPlan(instance, output, { strict }));
    },
    knownBound({ hash }) {
      const bound = knownBound(hash);
      return bound && { limit: String(bound.upperBound), best: String(bound.bestProfit) };
    },
    async computeBound({ text }, timeLimitMs) {
      const { computeAndCacheBound } = await import('./bounds/compute.ts');
      await computeAndCacheBound(parseInstance(text()), timeLimitMs);
    },
  };
}

function checkedOf({ verdict, profit, violations, violationCount }: CheckResult): Checked {
  if (profit === null) {
    const more = violationCount > 1 ? ` (and ${violationCount - 1} more)` : '';
    return { verdict, value: null, detail: violations[0].message + more };
  }
  const detail = verdict === 'negative' ? `the plan is feasible but loses money: its profit is ${profit}` : '';
  return { verdict, value: String(profit), detail };
}
