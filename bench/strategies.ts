// Each strategy's gap on full-size instances, and the time that lagrangian and HiGHS need to come close and to prove.
import { mkdirSync, writeFileSync } from 'node:fs';
import { Command, Option } from 'commander';
import { execaNode } from 'execa';
import { FAMILY_NAMES, type FamilyName } from '../harness/problems/depot/generator/families.ts';
import { type GenerateOptions, generatedName, generateInstance } from '../harness/problems/depot/generator/generate.ts';
import { formatInstance } from '../harness/problems/depot/instance-text.ts';
import { packageFile } from '../harness/support/package-files.ts';
import { LINE_UP } from '../solvers/line-up.ts';
import type { Race } from './strategies/racer.ts';
import { BIN, openWorkbench } from './workbench.ts';

/** Far from the corpus's seeds. */
const FIRST_SEED = 9001;
const FAMILIES = FAMILY_NAMES.filter((family) => family !== 'single' && family !== 'unprofitable');
const STRATEGIES = LINE_UP.filter((name) => name !== 'empty');
const RIVALS = ['local-search', 'annealing'];
const LIMITS = [0.4, 1, 3];
const BOUND_SECONDS = 3;
/** Sizes at which HiGHS has a chance within seconds. */
const RACES: ReadonlyArray<readonly [FamilyName, centres: number, stores: number]> = [
  ['extreme', 50, 100],
  ['tight', 50, 100],
  ['knapsack', 20, 200],
  ['twins', 20, 200],
  ['split', 20, 200],
  ['small-centres', 20, 200],
  ['grid', 20, 200],
];

interface Run {
  readonly team: string;
  readonly instance: string;
  readonly profit: number | null;
}

interface Flags {
  readonly family: FamilyName[];
  readonly seeds: number;
  readonly raceSeconds: number;
}

function write(folder: string, recipe: GenerateOptions): string {
  const path = `${folder}/${generatedName(recipe)}.txt`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(path, formatInstance(generateInstance(recipe)));
  return path;
}

async function race(method: string, path: string, seconds: number): Promise<Race> {
  const { stdout } = await execaNode(packageFile('dist/bench/strategies/racer.js'), [method, path, String(seconds)]);
  return JSON.parse(stdout);
}

function bestOf(...races: readonly Race[]): number {
  return Math.max(0, ...races.flatMap(({ improvements }) => improvements.map(({ profit }) => profit)));
}

function worstPercent(shares: readonly number[]): string {
  return `${(100 * Math.max(...shares)).toFixed(3)}%`;
}

function printRow(cells: readonly string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

function printHeading(title: string, columns: readonly string[]): void {
  console.log(`\n${title}\n`);
  printRow(columns);
  printRow(columns.map((_, column) => (column === 0 ? '---' : '--:')));
}

/** The strategies play through the real runner, so under the ordinary limits and the checker. */
async function gapRow(family: FamilyName, seeds: number): Promise<string[]> {
  const recipes = Array.from({ length: seeds }, (_, index) => ({ family, seed: FIRST_SEED + index }));
  const searches: Race[] = [];
  for (const recipe of recipes) searches.push(await race('lagrangian', write(family, recipe), BOUND_SECONDS));
  const args = ['run', ...STRATEGIES, '--instances', family, '--out', `${family}-run`, '--jobs', '1', '--json'];
  const runs: Run[] = JSON.parse((await execaNode(BIN, args)).stdout).runs;
  const subjects = recipes.map((recipe, index) => {
    const own = runs.filter(({ instance }) => instance === generatedName(recipe));
    const profits = STRATEGIES.map((name) => own.find(({ team }) => team === name)?.profit ?? 0);
    const best = Math.max(bestOf(searches[index]), ...profits);
    const { upperBound = Number.NaN } = searches[index];
    if (best > upperBound) throw new Error(`a plan exceeds the bound on ${generatedName(recipe)}`);
    return { shortfalls: profits.map((profit) => 1 - profit / best), excess: upperBound / best - 1 };
  });
  const proofs = searches.flatMap(({ proofSeconds }) => proofSeconds ?? []);
  return [
    `\`${family}\``,
    ...STRATEGIES.map((_, column) => worstPercent(subjects.map(({ shortfalls }) => shortfalls[column]))),
    worstPercent(subjects.map(({ excess }) => excess)),
    proofs.length === seeds ? `${Math.max(...proofs).toFixed(2)} s` : `${proofs.length} of ${seeds}`,
  ];
}

/** How far `lagrangian` ends behind the best other strategy at each limit, on the instances that `gapRow` wrote. */
async function leadRow(family: FamilyName): Promise<string[]> {
  const cells: string[] = [];
  for (const limit of LIMITS) {
    const args = ['run', 'lagrangian', ...RIVALS, '--instances', family, '--time-limit', String(limit), '--jobs', '1'];
    const { stdout } = await execaNode(BIN, [...args, '--out', `${family}-${limit}`, '--no-report', '--json']);
    const runs: Run[] = JSON.parse(stdout).runs;
    const bestOn = (name: string): number =>
      Math.max(...runs.filter(({ instance }) => instance === name).map(({ profit }) => profit ?? 0));
    const own = runs.filter(({ team }) => team === 'lagrangian');
    cells.push(worstPercent(own.map(({ instance, profit }) => 1 - (profit ?? 0) / bestOn(instance))));
  }
  return [`\`${family}\``, ...cells];
}

async function raceRow([family, centres, stores]: (typeof RACES)[number], seconds: number): Promise<string[]> {
  const path = write('races', { family, centres, stores, seed: FIRST_SEED });
  const races = [await race('lagrangian', path, seconds), await race('HiGHS', path, seconds)];
  const best = bestOf(...races);
  if (best > (races[0].upperBound ?? 0)) throw new Error(`HiGHS exceeds the bound on ${path}`);
  const times = races.flatMap(({ improvements, proofSeconds }) => [
    improvements.find(({ profit }) => profit >= 0.9975 * best)?.seconds,
    proofSeconds,
  ]);
  return [`\`${family}\` ${centres} × ${stores}`, ...times.map((time) => time?.toFixed(2) ?? '–')];
}

const flags = new Command('bench:strategies')
  .addOption(new Option('--family <names...>', 'families to measure').choices(FAMILIES).default(FAMILIES, 'all'))
  .option('--seeds <n>', 'instances of each family', Number, 1)
  .option('--race-seconds <s>', 'time for each side of a race', Number, 6)
  .parse()
  .opts<Flags>();
openWorkbench();
printHeading('Worst shortfall from the best plan known in 1 s (target 0.25%), and the bound over it in 3 s (1%)', [
  '50 × 1000',
  ...STRATEGIES.map((name) => `\`${name}\``),
  'Bound',
  'Proof',
]);
for (const family of new Set(flags.family)) printRow(await gapRow(family, flags.seeds));
printHeading('Worst shortfall of `lagrangian` from the best other strategy (target 0.1%)', [
  '50 × 1000',
  ...LIMITS.map((limit) => `${limit} s`),
]);
for (const family of new Set(flags.family)) printRow(await leadRow(family));
printHeading(`Seconds to within 0.25% and to the proof, of ${flags.raceSeconds}`, [
  'Instance',
  '`lagrangian` 0.25%',
  'Proof',
  'HiGHS 0.25%',
  'Proof',
]);
for (const entry of RACES) if (flags.family.includes(entry[0])) printRow(await raceRow(entry, flags.raceSeconds));
