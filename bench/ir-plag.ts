// How well the evidence from sources tells copies from independent work, on the IR-Plag set. Give it the unzipped folder.
// The constants in harness/similar were chosen on tasks 1 to 3 alone.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { textTable } from '../harness/report/text-table.ts';
import { levelOf } from '../harness/similar/similarity.ts';
import { fingerprintsOf } from '../harness/similar/source/fingerprints.ts';
import { SourceIndex } from '../harness/similar/source/source-index.ts';
import { mean } from '../harness/support/sum.ts';

const { positionals, values } = parseArgs({ allowPositionals: true, options: { tuning: { type: 'boolean' } } });
const [folder = ''] = positionals;
if (!existsSync(join(folder, 'case-01'))) {
  console.error('usage: npm run bench:ir-plag -- FOLDER [--tuning], where FOLDER holds case-01 to case-07');
  process.exit(2);
}

const DISGUISES = [1, 2, 3, 4, 5, 6];
const TUNING = { 'tasks 1-3': [1, 2, 3] };
const SETS = values.tuning ? TUNING : { ...TUNING, 'tasks 4-7': [4, 5, 6, 7], 'all seven': [1, 2, 3, 4, 5, 6, 7] };

interface Solution {
  /** From 1 to 6 for a copy, and 0 for independent work. */
  readonly disguise: number;
  readonly fingerprints: Uint32Array;
}

interface Task {
  readonly original: Solution;
  readonly others: readonly Solution[];
}

/** What is rare depends on the class, so each way names who is in it beside the original and the file in question. */
const CLASSMATES: Record<string, (task: Task) => readonly Solution[]> = {
  nobody: () => [],
  'independent files': ({ others }) => others.filter(({ disguise }) => disguise === 0),
  'every file': ({ others }) => others,
};

async function readTask(number: number): Promise<Task> {
  const read = async (part: string): Promise<Solution[]> => {
    const root = join(folder, `case-0${number}`, part);
    const solutions: Solution[] = [];
    for (const path of readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((name) =>
      name.endsWith('.java'),
    )) {
      const fingerprints = await fingerprintsOf([{ path, text: readFileSync(join(root, path), 'utf8') }]);
      solutions.push({ disguise: Number(/^L(\d)/.exec(path)?.[1] ?? 0), fingerprints });
    }
    return solutions;
  };
  const [original] = await read('original');
  return { original, others: [...(await read('non-plagiarized')), ...(await read('plagiarized'))] };
}

function indexOf(solutions: readonly Solution[]): Promise<SourceIndex> {
  const uploads = solutions.map(({ fingerprints }) => [fingerprints]);
  return SourceIndex.of(uploads, new Set(), { thisYear: uploads.length, all: uploads.length });
}

/** Each other file's likeness to the original. */
async function scoresOf(task: Task, classmates: readonly Solution[]): Promise<number[]> {
  const scores: number[] = [];
  for (const file of task.others)
    scores.push((await indexOf([task.original, file, ...classmates.filter((other) => other !== file)])).score(0, 1));
  return scores;
}

/** The chance that a copy scores above an independent file. A tie counts half. */
function auc({ others }: Task, scores: readonly number[], disguises: readonly number[]): number {
  const copies = scores.filter((_, at) => disguises.includes(others[at].disguise));
  const independent = scores.filter((_, at) => others[at].disguise === 0);
  return mean(copies.flatMap((copy) => independent.map((own) => (Math.sign(copy - own) + 1) / 2)));
}

const tasks = new Map<number, Task>();
for (const number of new Set(Object.values(SETS).flat())) tasks.set(number, await readTask(number));

const rows: string[][] = [];
for (const [way, classmatesIn] of Object.entries(CLASSMATES)) {
  const byTask: number[][] = [];
  for (const [number, task] of tasks) {
    const scores = await scoresOf(task, classmatesIn(task));
    byTask[number] = [DISGUISES, ...DISGUISES.map((one) => [one])].map((disguises) => auc(task, scores, disguises));
  }
  for (const [name, numbers] of Object.entries(SETS))
    rows.push([way, name, ...byTask[1].map((_, at) => mean(numbers.map((number) => byTask[number][at])).toFixed(2))]);
}
const figures = ['Mean AUC', ...DISGUISES.map((level) => `L${level}`)].map((title) => [title, 'right'] as const);
console.log(textTable([['Also in the class', 'left'], ['Tasks', 'left'], ...figures], rows));

const levels = { strong: 0, some: 0, weak: 0 };
for (const task of tasks.values()) {
  const honest = [task.original, ...CLASSMATES['independent files'](task)];
  const index = await indexOf(honest);
  for (const a of honest.keys()) for (let b = 0; b < a; b++) levels[levelOf(index.score(a, b))]++;
}
console.log(`Pairs in classes without copies: ${levels.strong} strong, ${levels.some} some, ${levels.weak} weak`);
