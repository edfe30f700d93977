// Intake of a Canvas download of 400 teams' zips against one of 40: time, and peak memory.
import { randomBytes } from 'node:crypto';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { type Zippable, type ZippableFile, zipSync } from 'fflate';
import { readClassUploads } from '../harness/intake/class-uploads.ts';
import { languageTable } from '../harness/programs/build/languages.ts';
import type { Program } from '../harness/programs/build/program.ts';
import { prepareProgram } from '../harness/programs/prepare/prepare-program.ts';
import { depotJudge, emptyPlanProgram, median, openWorkbench } from './workbench.ts';

const ROUNDS = 3;
const REPORT = randomBytes(512 * 1024);
const HELPERS = upTo(400)
  .map((k) => `int helper${k}(int n) { return n * ${k} + 1; } // scales a demand\n`)
  .join('');

interface Figures {
  readonly seconds: number;
  readonly peakMB: number;
}

if (process.argv[2] === undefined) await compare();
else console.log(JSON.stringify(await takeIn(process.argv[2])));

function upTo(count: number): number[] {
  return [...Array(count).keys()];
}

async function compare(): Promise<void> {
  openWorkbench();
  const figures: Figures[] = [];
  for (const teams of [40, 400]) {
    writeDownload('download.zip', teams, (team) => `// team ${team}\n`);
    const rounds: Figures[] = [];
    // A process each, so that no round is warmed by another or inherits its memory.
    for (const _ of upTo(ROUNDS))
      rounds.push(JSON.parse((await execa(process.execPath, [fileURLToPath(import.meta.url), 'download.zip'])).stdout));
    const seconds = median(rounds.map((round) => round.seconds));
    const peakMB = Math.max(...rounds.map((round) => round.peakMB));
    const size = (statSync('download.zip').size / 1e6).toFixed(0);
    console.log(`${teams} teams, ${size} MB: ${seconds.toFixed(2)} s, peak ${peakMB.toFixed(0)} MB`);
    figures.push({ seconds, peakMB });
  }
  const [few, many] = figures;
  console.log(`400 against 40: ${(many.seconds / few.seconds).toFixed(1)}× (target: at most 11×)`);
  console.log(`peak memory: ${many.peakMB.toFixed(0)} MB (target: under 300 MB)`);

  // With one program for all, the whole command is intake, storing, one build and one run.
  writeDownload('download.zip', 400, () => '');
  await depotJudge('generate', '--out', 'one');
  const { seconds, peakMB } = await depotJudge('run', '--teams', 'download.zip', '--instances', 'one', '--out', 'out');
  console.log(
    `the whole run command, 400 teams with one program: ${seconds.toFixed(1)} s, peak ${peakMB.toFixed(0)} MB`,
  );
}

async function takeIn(download: string): Promise<Figures> {
  const started = performance.now();
  const languages = languageTable();
  const { uploads } = await readClassUploads(download, { languages, ignore: [], roster: [], note() {}, warn() {} });
  const programs: Program[] = [];
  for (const upload of uploads) programs.push((await prepareProgram(upload, languages)).program);
  if (programs.some(({ recipe }) => recipe.sources.length !== 2)) throw new Error('a program was not found');
  // getrusage would count the memory of the parent that this process was forked from.
  const kib = Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]);
  return { seconds: (performance.now() - started) / 1000, peakMB: (kib * 1024) / 1e6 };
}

/** Each zip is a project as students send it: sources, a plot, test data, a report, build output and git's files. */
function writeDownload(path: string, teams: number, markOf: (team: number) => string): void {
  const stored = (content: Buffer): ZippableFile => [content, { level: 0 }];
  const download: Zippable = {};
  for (const team of upTo(teams)) {
    const project = {
      'main.cpp': Buffer.from(`${markOf(team)}#include "Plan.h"\n${emptyPlanProgram()}`),
      'plan.h': Buffer.from('int helper1(int n);\n'),
      'plan.cpp': Buffer.from(markOf(team) + HELPERS),
      'plot.py': Buffer.from('import matplotlib\n'),
      'input.txt': Buffer.from('12 345 '.repeat(5000)),
      'report.pdf': stored(REPORT),
      'x64/Debug/project.pdb': stored(REPORT.subarray(0, 128 * 1024)),
      '.git': Object.fromEntries(upTo(200).map((k) => [`objects/${k}`, stored(Buffer.from('blob'))])),
    };
    download[`team${team}_${1000 + team}_${50_000 + team}_project.zip`] = stored(Buffer.from(zipSync({ project })));
  }
  writeFileSync(path, zipSync(download));
}
