// What an exchange between a program and an interactor costs, against the same two on a bare pair of pipes.
import { mkdirSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { execa } from 'execa';
import { BIN, measure, median, openWorkbench } from './workbench.ts';

const { values } = parseArgs({
  options: { rounds: { type: 'string', default: '5' }, exchanges: { type: 'string', default: '100000' } },
});
const EXCHANGES = Number(values.exchanges);
const TARGET = 1.5;

const PROGRAM = `#include <cstdio>
int main() {
  for (int n; scanf("%d", &n) == 1 && n >= 0; fflush(stdout)) printf("%d\\n", n + 1);
}
`;

/** Under kattis it has three arguments. Under score-line it reads the count, and starts the program on two pipes. */
const INTERACTOR = `#include <cstdio>
#include <string>
#include <unistd.h>
int main(int, char **argv) {
  int count, said, down[2], up[2];
  if (fscanf(STARTS ? stdin : fopen(argv[1], "r"), "%d", &count) != 1) return 1;
  if (STARTS) {
    if (pipe(down) || pipe(up)) return 1;
    if (fork() == 0) dup2(down[0], 0), dup2(up[1], 1), execv(argv[1], argv + 1);
  }
  FILE *in = STARTS ? fdopen(up[0], "r") : stdin, *out = STARTS ? fdopen(down[1], "w") : stdout;
  for (int n = 0; n < count; n++) {
    fprintf(out, "%d\\n", n), fflush(out);
    if (fscanf(in, "%d", &said) != 1 || said != n + 1) return 43;
  }
  fputs("-1\\n", out), fflush(out);
  if (STARTS) return fprintf(stderr, "Score = %d\\n", count) < 0;
  return fprintf(fopen((std::string(argv[3]) + "score.txt").c_str(), "w"), "%d\\n", count) > 0 ? 42 : 1;
}
`;

const CASES = [
  { name: 'kattis', protocol: 'kattis', samples: '[]' },
  { name: 'score-line', protocol: 'score-line', samples: '[]' },
  { name: 'kattis, on a sample with its transcript', protocol: 'kattis', samples: '[one]' },
];

function writeAssignment({ protocol, samples }: (typeof CASES)[number], folder: string): void {
  mkdirSync(`${folder}/instances`, { recursive: true });
  writeFileSync(`${folder}/instances/one.in`, `${EXCHANGES}\n`);
  writeFileSync(`${folder}/interactor.cpp`, `#define STARTS ${Number(protocol === 'score-line')}\n${INTERACTOR}`);
  const keys = { objective: 'max', interactor: 'interactor.cpp', protocol, samples, 'time-limit': 10 };
  const lines = Object.entries(keys).map(([key, value]) => `${key}: ${value}\n`);
  writeFileSync(`${folder}/assignment.yaml`, lines.join(''));
}

/** The program's wall time, which holds every exchange and leaves out the command's own start. */
async function judgedSeconds(folder: string): Promise<number> {
  const args = ['run', 'program.cpp', '--problem', folder, '--sandbox', 'required', '--out', `${folder}-out`];
  const [run] = JSON.parse((await execa(process.execPath, [BIN, ...args, '--fresh', '--json'])).stdout).runs;
  if (run.value !== EXCHANGES) throw new Error(`${folder}: ${run.verdict}, ${run.detail}`);
  return run.wallMs / 1000;
}

async function bareSeconds(): Promise<number> {
  const pair = './interactor case-0/instances/one.in /dev/null ./ >down <up & ./program <down >up; wait';
  return (await measure('sh', ['-c', pair])).seconds;
}

openWorkbench();
writeFileSync('program.cpp', PROGRAM);
for (const [at, one] of CASES.entries()) writeAssignment(one, `case-${at}`);
await execa('mkfifo', ['down', 'up']);
await execa('g++', ['-O2', '-static', 'program.cpp', '-o', 'program']);
await execa('g++', ['-O2', '-static', 'case-0/interactor.cpp', '-o', 'interactor']);

console.log(`${EXCHANGES} exchanges, median of ${values.rounds} rounds; without a transcript the target is ${TARGET}×`);
for (const [at, { name }] of CASES.entries()) {
  const rounds: Array<{ ours: number; bare: number }> = [];
  for (let round = 0; round < Number(values.rounds); round++)
    rounds.push({ ours: await judgedSeconds(`case-${at}`), bare: await bareSeconds() });
  const [ours, bare] = [median(rounds.map(({ ours }) => ours)), median(rounds.map(({ bare }) => bare))];
  const ratio = median(rounds.map(({ ours, bare }) => ours / bare));
  console.log(`${name}: ${ours.toFixed(3)} s against ${bare.toFixed(3)} s on bare pipes, ${ratio.toFixed(2)}×`);
}
