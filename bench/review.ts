// How many planted staff mistakes the review catches, how many ordinary classes it doubts, and what it costs.
import { rmSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { execaNode } from 'execa';
import { runTournament } from '../harness/library/index.ts';
import { InputError } from '../harness/support/errors.ts';
import { packageFile } from '../harness/support/package-files.ts';
import { type ExampleClass, ordinaryClass, writeClass } from '../harness/testing/classes/ordinary-class.ts';
import { STAFF_MISTAKES } from '../harness/testing/classes/staff-mistakes.ts';
import { programPrinting, searchTour } from '../harness/testing/classes/tours.ts';
import { depotJudge, median, openWorkbench } from './workbench.ts';

const { values } = parseArgs({
  options: {
    classes: { type: 'string', default: '3' },
    clean: { type: 'string', default: '50' },
    seed: { type: 'string', default: '1000' },
    teams: { type: 'string', default: '400' },
    rounds: { type: 'string', default: '9' },
  },
});
const [classes, clean, firstSeed, teams, rounds] = [
  values.classes,
  values.clean,
  values.seed,
  values.teams,
  values.rounds,
].map(Number);

/** The codes of what a person is asked. A refusal to play is a question too. */
async function questionsAbout(example: ExampleClass): Promise<string[]> {
  try {
    const { findings } = await runTournament(writeClass(example, 'class'));
    return [...new Set(findings.filter(({ level }) => level === 'decide').map(({ code }) => code))];
  } catch (error) {
    if (error instanceof InputError) return ['refused'];
    throw error;
  } finally {
    rmSync('class', { recursive: true, force: true });
  }
}

async function measureCatches(): Promise<void> {
  let caught = 0;
  for (const [index, { name, plant }] of STAFF_MISTAKES.entries()) {
    const asked: string[][] = [];
    for (let round = 0; round < classes; round++) {
      const example = ordinaryClass(firstSeed + clean + index * classes + round);
      plant(example);
      asked.push(await questionsAbout(example));
    }
    const count = asked.filter(({ length }) => length > 0).length;
    caught += count;
    console.log(`  ${count} of ${classes}  ${name}: ${[...new Set(asked.flat())].join(', ')}`);
  }
  console.log(
    `caught: ${caught} of ${classes * STAFF_MISTAKES.length} classes with one of ${STAFF_MISTAKES.length} mistakes`,
  );
}

async function measureFalseAlarms(): Promise<void> {
  let flagged = 0;
  for (let seed = firstSeed; seed < firstSeed + clean; seed++) {
    const asked = await questionsAbout(ordinaryClass(seed));
    if (asked.length > 0) console.log(`  seed ${seed}: ${asked.join(', ')}`);
    flagged += Math.sign(asked.length);
  }
  console.log(`flagged: ${flagged} of ${clean} ordinary classes`);
}

/** One team in twenty crashes. A course's own checker and formula are the case with the most to review. */
async function measureCost(): Promise<void> {
  const example = ordinaryClass(firstSeed, 25);
  const { draw, cities } = example;
  example.assignment.formula = '100 * best / z';
  for (let added = new Set(example.roster.map(({ team }) => team)).size; added < teams; added++) {
    const [team, member] = [`large${added}`, `m${1000 + added}`];
    const tours = cities.map((each) => searchTour(draw, each, draw([5, 60])));
    example.roster.push({ team, member });
    example.uploads.push({
      member,
      time: '2024-05-08 12:00',
      files: { main: programPrinting(tours, added % 20 ? '' : 'exit 1') },
    });
  }
  await runTournament(writeClass(example, 'large'));
  const [scoreMs, reviewMs]: number[][] = [[], []];
  for (let round = 0; round < rounds; round++) {
    scoreMs.push(1000 * (await depotJudge('score', 'large/out', '--json')).seconds);
    reviewMs.push(Number((await execaNode(packageFile('dist/bench/review/cost.js'), ['large/out'])).stdout));
  }
  const [whole, own] = [median(scoreMs), median(reviewMs)];
  const share = ((100 * own) / (whole - own)).toFixed(1);
  console.log(
    `${teams} × 25: score takes ${whole.toFixed(0)} ms, of which the review is ${own.toFixed(0)} ms: it adds ${share}%`,
  );
}

openWorkbench();
if (classes > 0) await measureCatches();
if (clean > 0) await measureFalseAlarms();
if (teams > 0) await measureCost();
