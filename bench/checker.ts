// What a course's own compiled checker costs: our whole command against xargs running both programs under bubblewrap.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { execa } from 'execa';
import { readState } from '../harness/store/state.ts';
import { seededDraw } from '../harness/support/random.ts';
import { depotJudge, measure, median, openWorkbench } from './workbench.ts';

const { values } = parseArgs({
  options: { rounds: { type: 'string', default: '1' }, runs: { type: 'string', default: '1000' } },
});
const TEAMS = 10;
const RUNS = Number(values.runs);
const POINTS = 1000;
const TARGET = 1.2;

const BARE_BWRAP = 'bwrap --unshare-all --die-with-parent --ro-bind / / --proc /proc --dev /dev';

/** Each team starts its path elsewhere, so that no two programs or outputs are equal. */
function teamProgram(team: number): string {
  return `#include <cstdio>
int main() {
  int n;
  if (scanf("%d", &n) != 1) return 1;
  for (int i = 0; i < n; i++) printf("%d\\n", (i + ${team}) % n);
}
`;
}

const CHECKER = `#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>
int main(int, char **argv) {
  FILE *input = fopen(argv[1], "r");
  int n, id, last = -1;
  if (!input || fscanf(input, "%d", &n) != 1) return 1;
  std::vector<int> x(n), seen(n);
  for (int &point : x) if (fscanf(input, "%d", &point) != 1) return 1;
  long length = 0;
  for (int i = 0; i < n; i++, last = id) {
    if (scanf("%d", &id) != 1 || id < 0 || id >= n || seen[id]++) return 43;
    if (last >= 0) length += abs(x[id] - x[last]);
  }
  FILE *score = fopen((std::string(argv[3]) + "score.txt").c_str(), "w");
  return score && fprintf(score, "%ld\\n", length) > 0 ? 42 : 1;
}
`;

let folders = 0;

async function harness(...flags: readonly string[]): Promise<number> {
  const out = `run-${++folders}`;
  const { seconds } = await depotJudge(
    'run',
    '--problem',
    'path',
    '--jobs',
    '2',
    '--sandbox',
    'required',
    '--out',
    out,
    ...flags,
  );
  const accepted = readState(out).teams.flatMap(({ results }) =>
    results.filter((result) => result?.verdict === 'ok'),
  ).length;
  if (flags.length === 0 && accepted !== RUNS) throw new Error(`${accepted} of ${RUNS} runs were accepted`);
  rmSync(out, { recursive: true });
  return seconds;
}

async function xargs(): Promise<number> {
  for (let run = 0; run < RUNS; run++) mkdirSync(`work/${run}`, { recursive: true });
  const both = `${BARE_BWRAP} "$0" <"$1" >"$2/output" &&
    ${BARE_BWRAP} --bind "$2" "$2" ./checker "$1" /dev/null "$2/" <"$2/output"; [ $? = 42 ]`;
  const { seconds } = await measure('xargs', ['-a', 'jobs', '-P2', '-n3', 'sh', '-c', both]);
  rmSync('work', { recursive: true });
  return seconds;
}

const folder = openWorkbench();
for (const name of ['instances', 'teams']) mkdirSync(`path/${name}`, { recursive: true });
writeFileSync('path/assignment.yaml', 'objective: min\nchecker: checker.cpp\nprotocol: kattis\n');
writeFileSync('path/checker.cpp', CHECKER);
await execa('g++', ['-O2', '-static', 'path/checker.cpp', '-o', 'checker']);
for (let team = 0; team < TEAMS; team++) {
  writeFileSync(`path/teams/team-${team}.cpp`, teamProgram(team));
  await execa('g++', ['-O2', '-static', `path/teams/team-${team}.cpp`, '-o', `team-${team}`]);
}
const draw = seededDraw(1);
for (let instance = 0; instance < RUNS / TEAMS; instance++) {
  const points = Array.from({ length: POINTS }, () => draw([0, 1_000_000]));
  writeFileSync(`path/instances/${instance}.in`, `${POINTS}\n${points.join('\n')}\n`);
}
const jobs = readdirSync('path/instances').flatMap((name, instance) =>
  Array.from(
    { length: TEAMS },
    (_, team) => `./team-${team} path/instances/${name} ${folder}/work/${instance * TEAMS + team}\n`,
  ),
);
writeFileSync('jobs', jobs.join(''));

// This fills the build cache, as compiling did for xargs.
await harness('--instances', 'path/instances/0.in');
const rounds: Array<{ bare: number; ours: number }> = [];
for (let round = 0; round < Number(values.rounds); round++) rounds.push({ bare: await xargs(), ours: await harness() });
const [bare, ours] = [median(rounds.map((round) => round.bare)), median(rounds.map((round) => round.ours))];
console.log(
  `${RUNS} sandboxed runs, each with a compiled checker: ${TEAMS} teams, two jobs, medians of ${values.rounds}`,
);
console.log(`${ours.toFixed(2)} s against ${bare.toFixed(2)} s, ${(ours / bare).toFixed(2)}× (target ${TARGET}×)`);
