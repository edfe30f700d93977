// A real class from an empty cache: our whole command against g++ and `timeout 1` under xargs.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { readState } from '../harness/store/state.ts';
import { depotJudge, measure, median, openWorkbench } from './workbench.ts';

const { values } = parseArgs({ options: { rounds: { type: 'string', default: '1' } } });
const INSTANCES = 10;
const BUSY_MS = [200, 300, 400, 500, 600, 700, 800];
const SEARCH =
  '{ shuffle(numbers.begin(), numbers.begin() + 999, random); sort(numbers.begin(), numbers.begin() + 999); }';

const SPINNERS = {
  'a bare endless loop': 'for (volatile unsigned long turns = 0;; turns = turns + 1);',
  'an endless search': `while (numbers[0] >= 0) ${SEARCH}`,
};

function program(work: string): string {
  return `#include <bits/stdc++.h>
using namespace std;
int main() {
  int n, m;
  cin >> n >> m;
  vector<long long> numbers{istream_iterator<long long>(cin), {}};
  mt19937 random(1);
  ${work}
  cout << "0\\n0\\n";
  for (int i = 0; i < m; i++)
    for (int j = 1; j <= n; j++) cout << (j < n ? "0 " : "0\\n");
}
`;
}

async function byHand(): Promise<number> {
  const build = 'ls teams | xargs -P2 -I@ g++ -O2 -std=c++17 -w teams/@ -o programs/@';
  const run = `xargs -a jobs -P2 -n3 sh -c 'timeout 1 "$0" <"$1" >"$2" || true'`;
  return (await measure('sh', ['-c', `${build} && ${run}`])).seconds;
}

let commands = 0;

async function harness(): Promise<number> {
  const out = `run-${++commands}`;
  process.env.DEPOT_JUDGE_CACHE = resolve(`cache-${commands}`);
  const flags = ['--teams', 'teams', '--instances', 'instances', '--jobs', '2', '--sandbox', 'required', '--out', out];
  const { seconds } = await depotJudge('run', ...flags);
  const timeOuts = readState(out).teams.flatMap(({ results }) =>
    results.filter((result) => result?.verdict === 'time-limit'),
  ).length;
  if (timeOuts !== INSTANCES) throw new Error(`${timeOuts} runs timed out, and only the spinner's ${INSTANCES} should`);
  return seconds;
}

openWorkbench();
for (const folder of ['teams', 'programs', 'plans']) mkdirSync(folder);
for (const ms of BUSY_MS) {
  writeFileSync(`teams/team-${ms}.cpp`, program(`while (clock() < ${ms} * (CLOCKS_PER_SEC / 1000)) ${SEARCH}`));
}
await depotJudge('generate', '--count', String(INSTANCES), '--out', 'instances');
const teams = [...readdirSync('teams'), 'team-spins.cpp'];
const jobs = readdirSync('instances').flatMap((name) =>
  teams.map((team) => `programs/${team} instances/${name} plans/${team}-${name}\n`),
);
writeFileSync('jobs', jobs.join(''));

const bare: number[] = [];
const ours = Object.entries(SPINNERS).map(([name, loop]) => ({ name, loop, seconds: [] as number[] }));
for (let round = 0; round < Number(values.rounds); round++) {
  for (const [at, { loop, seconds }] of ours.entries()) {
    writeFileSync('teams/team-spins.cpp', program(loop));
    seconds.push(await harness());
    // `timeout` gives either spinner one second, so one baseline, taken between the two, serves both.
    if (at === 0) bare.push(await byHand());
  }
}
console.log(
  `${teams.length} teams × ${INSTANCES} instances from an empty cache, two jobs, medians of ${values.rounds}`,
);
for (const { name, seconds } of ours) {
  const times = `${median(seconds).toFixed(1)} s against ${median(bare).toFixed(1)} s`;
  console.log(`one team in ${name}: ${times}, ${(median(seconds) / median(bare)).toFixed(2)}× (target 1.05×)`);
}
