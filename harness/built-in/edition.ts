import { because } from '../messages/explained.ts';
import { message } from '../messages/message.ts';
import { checkPlan, checkWithReasons, type ExplainedCheck } from '../problems/depot/check.ts';
import { depotFacts, depotSize } from '../problems/depot/facts.ts';
import type { Instance } from '../problems/depot/instance.ts';
import { parseInstanceFile } from '../problems/depot/instance-file.ts';
import { formatInstance } from '../problems/depot/instance-text.ts';
import { depotSketcher } from '../problems/depot/map/sketcher.ts';
import type { Generator } from '../problems/generator.ts';
import type { Checked, Problem, Strategies } from '../problems/problem.ts';
import { packageFile } from '../support/package-files.ts';
import { recentlyMade } from '../support/recently-made.ts';
import { type Bound, knownBound } from './bounds/known-bounds.ts';

const KEPT_PARSED = 32;

/** What differs between the years that set this problem. */
export interface Edition {
  readonly name: string;
  /** Throws an `InstanceError`. */
  readonly parse: (text: Uint8Array) => Instance;
  readonly generator: Generator;
  /** The shipped instances' folder in the package. */
  readonly corpus: string;
  /** The statement's example in the package. */
  readonly example?: string;
  readonly strategies: Strategies;
}

/** One year's problem, as the harness sees any problem. */
export function editionProblem(strict: boolean, edition: Edition): Problem {
  const { name, parse, generator, corpus, example, strategies } = edition;
  const parsed = recentlyMade<Instance>(KEPT_PARSED);
  return {
    ...depotFacts(strict, name),
    files: new Map(),
    defaultInstances: packageFile(corpus),
    example: example && packageFile(example),
    generator,
    strategies,
    load(file, path) {
      const instance = parseInstanceFile(file, path, parse);
      const isClean = file.at(-1) === 10 && !/[^\d \n]|^\s|\s\s|\b0\d/.test(file.toString('latin1'));
      return {
        text: isClean ? file : Buffer.from(formatInstance(instance)),
        size: depotSize(instance.centres.length, instance.stores.length),
      };
    },
    namesFirstFault: true,
    async check({ hash, text }, output) {
      const instance = parsed(hash, () => parse(text()));
      return checkedOf(checkWithReasons(instance, output, { strict }));
    },
    async explain({ text }, output) {
      const { explainCheck } = await import('../problems/depot/explain-check.ts');
      const instance = parse(text());
      return explainCheck(instance, checkPlan(instance, output, { strict }));
    },
    async close() {},
    sketcher(text) {
      const instance = parse(text);
      return depotSketcher(instance, (output) => checkWithReasons(instance, output, { strict }));
    },
    knownBound({ hash }) {
      const bound = knownBound(hash);
      return bound && inDecimals(bound);
    },
    async computeBound({ text }, timeLimitMs) {
      const { computeAndCacheBound } = await import('./bounds/compute.ts');
      return inDecimals(await computeAndCacheBound(parse(text()), timeLimitMs));
    },
    async briefBound({ text }, timeLimitMs) {
      const { briefBound } = await import('./bounds/compute.ts');
      return inDecimals(await briefBound(parse(text()), timeLimitMs));
    },
    async model({ text }) {
      const { buildModel } = await import('../../solvers/mip/model.ts');
      const { formatLp } = await import('../../solvers/mip/lp-text.ts');
      return formatLp(buildModel(parse(text())));
    },
  };
}

function inDecimals({ upperBound, bestProfit }: Bound): { limit: string; best: string } {
  return { limit: String(upperBound), best: String(bestProfit) };
}

function checkedOf({ verdict, profit, violations, violationCount }: ExplainedCheck): Checked {
  if (profit === null) {
    const text = violations[0].reason;
    const more = violationCount - 1;
    return { verdict, value: null, ...because(more > 0 ? message('join.and-more', { text, more }) : text) };
  }
  const reason = verdict === 'negative' ? message('depot.loses-money', { profit }) : '';
  return { verdict, value: String(profit), ...because(reason) };
}
