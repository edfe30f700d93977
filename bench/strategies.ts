// Each strategy's gap on full-size instances, and the time that lagrangian and HiGHS need to come close and to prove.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { execaNode } from 'execa';
import { FAMILY_NAMES, type FamilyName } from '../harness/problems/depot/generator/families.ts';
import { generatedName, generateInstance } from '../harness/problems/depot/generator/generate.ts';
import { formatInstance } from '../harness/problems/depot/instance-text.ts';
import { textTable } from '../harness/report/text-table.ts';
import { gapOf } from '../harness/scoring/gap.ts';
import { packageFile } from '../harness/support/package-files.ts';
import { BUILT_IN_STRATEGIES } from '../solvers/line-up.ts';
import type { Race } from './strategies/racer.ts';
import { BIN, openWorkbench } from './workbench.ts';

/** No strategy was tuned on these. */
const SEEDS = [9001, 9002, 9003, 9004, 9005];
const FAMILIES = FAMILY_NAMES.filter((family) => family !== 'single' && family !== 'unprofitable');
const LAGRANGIAN_SECONDS = 5;
/** HiGHS races on the first seed only, and gets a few seconds less than this. */
const HIGHS_SECONDS = 66;

interface Run {
  readonly team: string;
  readonly instance: string;
  readonly profit: number | null;
  readonly cpuMs: number;
}

interface Subject {
  readonly name: string;
  readonly path: string;
  readonly lagrangian: Race;
  /** The optimum wherever `lagrangian` has a proof. */
  readonly bound: number;
}

async function race(method: string, path: string, seconds: number): Promise<Race> {
  const { stdout } = await execaNode(packageFile('dist/bench/strategies/racer.js'), [method, path, String(seconds)]);
  return JSON.parse(stdout);
}

async function prepare(family: FamilyName, seed: number): Promise<Subject> {
  const name = generatedName({ family, seed });
  const path = join(family, `${name}.txt`);
  writeFileSync(path, formatInstance(generateInstance({ family, seed })));
  const lagrangian = await race('lagrangian', path, LAGRANGIAN_SECONDS);
  return { name, path, lagrangian, bound: lagrangian.upperBound ?? Number.NaN };
}

/** Through the real runner, so under the ordinary limits and the checker. */
function gapTo(bound: number, profit: number | null): number {
  return gapOf(String(bound), profit === null ? null : String(profit), { objective: 'max', lossScoresZero: true });
}

async function gapRows(family: FamilyName, subjects: readonly Subject[]): Promise<string[][]> {
  const args = ['run', ...BUILT_IN_STRATEGIES, '--instances', family, '--jobs', '1', '--json'];
  const runs: Run[] = JSON.parse((await execaNode(BIN, args)).stdout).runs;
  const bounds = new Map(subjects.map(({ name, bound }) => [name, bound]));
  return BUILT_IN_STRATEGIES.map((strategy) => {
    const own = runs.filter(({ team }) => team === strategy);
    const gaps = own.map(({ instance, profit }) => 100 * gapTo(bounds.get(instance) ?? Number.NaN, profit));
    const mean = gaps.reduce((sum, gap) => sum + gap) / gaps.length;
    const slowest = Math.max(...own.map(({ cpuMs }) => cpuMs)) / 1000;
    const failures = own.filter(({ profit }) => profit === null).length;
    return [strategy, `${mean.toFixed(4)}%`, `${Math.max(...gaps).toFixed(4)}%`, slowest.toFixed(2), String(failures)];
  });
}

function raceRow(method: string, { name, bound }: Subject, { improvements, proofSeconds }: Race): string[] {
  if (improvements.some(({ profit }) => profit > bound)) throw new Error(`${method} exceeds the bound on ${name}`);
  const within = (gap: number): number | undefined =>
    improvements.find(({ profit }) => gapTo(bound, profit) <= gap)?.seconds;
  const times = [within(0.001), within(0.0001), proofSeconds];
  return [`${method}, ${name}`, ...times.map((seconds) => seconds?.toFixed(2) ?? 'not reached')];
}

function printTable(titles: readonly string[], rows: readonly string[][]): void {
  const headings = titles.map((title, column) => [title, column === 0 ? 'left' : 'right'] as const);
  console.log(textTable(headings, rows));
}

async function benchFamily(family: FamilyName): Promise<void> {
  mkdirSync(family);
  const subjects: Subject[] = [];
  for (const seed of SEEDS) subjects.push(await prepare(family, seed));
  printTable([family, 'Mean gap', 'Worst gap', 'Most CPU (s)', 'Failures'], await gapRows(family, subjects));
  const [first] = subjects;
  printTable(
    ['Seconds to', '0.1%', '0.01%', 'Proof'],
    [
      raceRow('HiGHS', first, await race('HiGHS', first.path, HIGHS_SECONDS)),
      ...subjects.map((subject) => raceRow('lagrangian', subject, subject.lagrangian)),
    ],
  );
}

const { family: families } = new Command('bench:strategies')
  .addOption(new Option('--family <names...>', 'families to measure').choices(FAMILIES).default(FAMILIES, 'all'))
  .parse()
  .opts<{ family: FamilyName[] }>();
openWorkbench();
for (const family of new Set(families)) await benchFamily(family);
