// A class whose programs all include bits/stdc++.h: the harness, with an empty cache, against the bare compiler.
import { mkdirSync, writeFileSync } from 'node:fs';
import { depotJudge, emptyPlanProgram, measure, openWorkbench } from './workbench.ts';

const TEAMS = 40;

openWorkbench();
mkdirSync('teams');
const sources = Array.from({ length: TEAMS }, (_, team) => `teams/${team}.cpp`);
for (const path of sources) writeFileSync(path, `#include <bits/stdc++.h>\n// ${path}\n${emptyPlanProgram()}`);
writeFileSync('sources', sources.join('\n'));
await depotJudge('generate', '--out', 'one');

const compiler = 'g++ -O2 -std=c++17 -w -static {} -o bare-{}'.split(' ');
mkdirSync('bare-teams');
const bare = await measure('xargs', ['-a', 'sources', '-P2', '-I{}', ...compiler]);
for (const cache of ['empty', 'full']) {
  const { seconds } = await depotJudge('run', '--teams', 'teams', '--instances', 'one', '--jobs', '2', '--out', cache);
  const ratio = (seconds / bare.seconds).toFixed(2);
  console.log(
    `${TEAMS} teams, cache ${cache}: ${seconds.toFixed(1)} s against ${bare.seconds.toFixed(1)} s, ${ratio}×`,
  );
}
