// What the harness adds to running programs: its whole command against bare xargs, in turns, on the same runs.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { execa } from 'execa';
import {
  BIN,
  depotJudge,
  emptyPlanProgram,
  type Measurement,
  measure,
  median,
  openWorkbench,
  sideBySide,
} from './workbench.ts';

const { values } = parseArgs({
  options: {
    rounds: { type: 'string', default: '5' },
    teams: { type: 'string', default: '40' },
    // A built checkout of another release, to be the baseline in place of xargs.
    against: { type: 'string' },
  },
});
const OTHER_BIN = values.against && resolve(values.against, 'dist/harness/cli/main.js');
const TEAMS = Number(values.teams);
const RUNS = 1000;

const BARE_BWRAP = 'bwrap --unshare-all --die-with-parent --ro-bind / / --proc /proc --dev /dev';

let folders = 0;

async function harness(sandbox: string, instances: string, bin = BIN): Promise<Measurement> {
  const out = `run-${++folders}`;
  const flags = ['--teams', 'teams', '--instances', instances, '--jobs', '2', '--sandbox', sandbox, '--out', out];
  const result = await measure(process.execPath, [bin, 'run', ...flags]);
  rmSync(out, { recursive: true });
  return result;
}

async function xargs(wrapper: string): Promise<Measurement> {
  mkdirSync('plans');
  const result = await measure('xargs', [
    '-a',
    'jobs',
    '-P2',
    '-n2',
    'sh',
    '-c',
    `exec ${wrapper} ./empty <"$0" >"$1"`,
  ]);
  rmSync('plans', { recursive: true });
  return result;
}

async function compare(title: string, sandbox: string, wrapper: string, target: number): Promise<number> {
  // The first run fills the build cache, as compiling did for xargs.
  await harness(sandbox, 'few');
  const rounds: Array<{ bare: number; ours: number }> = [];
  for (let round = 0; round < Number(values.rounds); round++) {
    rounds.push({ bare: (await xargs(wrapper)).seconds, ours: (await harness(sandbox, 'few')).seconds });
  }
  const [bare, ours] = [median(rounds.map((round) => round.bare)), median(rounds.map((round) => round.ours))];
  console.log(
    `${title}: ${ours.toFixed(2)} s against ${bare.toFixed(2)} s, ${(ours / bare).toFixed(2)}× (target ${target}×)`,
  );
  return ours;
}

async function againstXargs(): Promise<void> {
  const unsandboxed = await compare('sandbox off, against xargs', 'off', '', 1.5);
  await compare('sandboxed, against xargs with bwrap', 'required', BARE_BWRAP, 1.3);
  await depotJudge('generate', '--count', String((10 * RUNS) / TEAMS), '--out', 'many');
  const { seconds, peakMB } = await harness('off', 'many');
  console.log(
    `ten times the runs: ${(seconds / unsandboxed).toFixed(1)}× the time (target 11×), ${peakMB.toFixed(0)} MB (target 300)`,
  );
}

async function againstRelease(otherBin: string): Promise<void> {
  const help = await sideBySide(
    31,
    otherBin,
    async (bin) => (await measure(process.execPath, [bin, '--help'])).seconds,
  );
  console.log(`--help: ${help} (target 1×)`);
  for (const [sandbox, target] of [
    ['off', 1.05],
    ['required', 1.1],
  ] as const) {
    const time = async (bin: string): Promise<number> => (await harness(sandbox, 'few', bin)).seconds;
    for (const bin of [BIN, otherBin]) await time(bin);
    console.log(`--sandbox ${sandbox}: ${await sideBySide(Number(values.rounds), otherBin, time)} (target ${target}×)`);
  }
}

openWorkbench();
writeFileSync('empty.cpp', emptyPlanProgram());
await execa('g++', ['-O2', '-static', 'empty.cpp', '-o', 'empty']);
mkdirSync('teams');
// Copies of one file would share their runs.
for (let team = 1; team <= TEAMS; team++) writeFileSync(`teams/team-${team}.cpp`, `// ${team}\n${emptyPlanProgram()}`);
await depotJudge('generate', '--count', String(RUNS / TEAMS), '--out', 'few');
const jobs = readdirSync('few').flatMap((name) =>
  Array.from({ length: TEAMS }, (_, team) => `few/${name} plans/${team}-${name}\n`),
);
writeFileSync('jobs', jobs.join(''));

console.log(
  `${RUNS} runs: ${TEAMS} teams × ${RUNS / TEAMS} instances of 50 × 1000, two jobs, medians of ${values.rounds}`,
);
await (OTHER_BIN ? againstRelease(OTHER_BIN) : againstXargs());
