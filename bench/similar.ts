// `similar` on a class of 40 and one of 400: generated C++ programs of about 300 lines, each with plans on 25 instances.
import { mkdirSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { execa } from 'execa';
import type { Runner } from '../harness/judge/runner.ts';
import { parseInstance } from '../harness/problems/depot/instance-text.ts';
import { formatPlan } from '../harness/problems/depot/plan.ts';
import { type Draw, seededDraw } from '../harness/support/random.ts';
import { SILENT } from '../harness/tournament/listener.ts';
import { runOperation } from '../harness/tournament/operations.ts';
import { playRevision } from '../harness/tournament/play-tournament.ts';
import { revise } from '../harness/tournament/revise.ts';
import { Tournament } from '../harness/tournament/tournament.ts';
import { instantRunner } from './instant-runner.ts';
import { BIN, depotJudge, median, openWorkbench } from './workbench.ts';

const { values } = parseArgs({
  options: { teams: { type: 'string', default: '40' }, rounds: { type: 'string', default: '3' } },
});
const TEAMS = Number(values.teams);
const INSTANCES = 25;

/** The same seed gives the same program, with `prefix` in its names. */
function program(seed: number, prefix: string): string {
  const draw = seededDraw(seed);
  const name = (): string => prefix + draw([0, 7]);
  const term = (): string => pick(draw, [name(), name(), `${prefix}s[${name()}]`, String(draw([0, 20]))]);
  const value = (): string => Array.from({ length: draw([1, 3]) }, term).join(pick(draw, [' + ', ' - ', ' * ']));
  const statement = (): string =>
    pick(draw, [
      `${name()} = ${value()};`,
      `${prefix}s[${name()}] += max(${term()}, ${term()});`,
      `if (${value()} < ${term()}) ${name()} = ${term()};`,
      `for (int i = 0; i < ${name()}; i++) ${prefix}s[i] -= ${value()};`,
    ]);
  const functions = Array.from({ length: 12 }, (_, at) => {
    return `void ${prefix}_step${at}() {\n${Array.from({ length: 23 }, () => `  ${statement()}\n`).join('')}}\n`;
  });
  return `#include <algorithm>\nusing namespace std;\n${functions.join('')}int main() { ${prefix}_step0(); }\n`;
}

function pick<T>(draw: Draw, choices: readonly T[]): T {
  return choices[draw([0, choices.length - 1])];
}

/** Runs nothing. A quarter of the programs give one plan, as a textbook heuristic would, and the rest their own. */
function planningRunner(): Runner {
  const runner = instantRunner();
  return {
    ...runner,
    window: 4,
    parallelism: 2,
    async execute(job) {
      const seed = Number.parseInt(job.program.key.slice(0, 7), 16);
      const draw = seededDraw(seed % 4 === 0 ? 0 : seed);
      const instance = parseInstance(job.input.text);
      const [centres, stores] = [[...instance.centres.keys()], [...instance.stores.keys()]];
      const shipments = stores.map((store) => ({ store, centre: pick(draw, centres), units: 1 }));
      return {
        ...(await runner.execute(job)),
        stdout: Buffer.from(formatPlan(instance, { centres, stores, shipments })),
      };
    },
  };
}

async function storeClass(size: number): Promise<string> {
  const options = { out: `class-${size}`, teams: `teams-${size}`, instances: 'instances', bounds: false };
  mkdirSync(options.teams);
  for (let team = 1; team < size; team++) writeFileSync(`${options.teams}/team-${team}.cpp`, program(team, 'v'));
  writeFileSync(`${options.teams}/copy.cpp`, program(1, 'renamed'));
  const tournament = await Tournament.open(options.out, undefined);
  tournament.runner = planningRunner();
  await revise(tournament, runOperation(options)(undefined), options, SILENT);
  await playRevision(tournament, SILENT);
  await tournament.close();
  return options.out;
}

async function secondsFor(size: number): Promise<number> {
  const folder = await storeClass(size);
  const times: number[] = [];
  for (let round = 0; round < Number(values.rounds); round++) {
    const started = performance.now();
    const { stdout } = await execa(process.execPath, [BIN, 'similar', folder, '--json']);
    times.push((performance.now() - started) / 1000);
    const [{ a, b }] = JSON.parse(stdout).pairs;
    if (a !== 'copy' || b !== 'team-1') throw new Error(`the planted copy is not first: ${a} and ${b} are`);
  }
  return median(times);
}

openWorkbench();
await depotJudge('generate', '--count', String(INSTANCES), '--centres', '10', '--stores', '100', '--out', 'instances');
const [small, large] = [await secondsFor(TEAMS), await secondsFor(10 * TEAMS)];
console.log(`${TEAMS} teams: ${small.toFixed(2)} s (target 5 s for 40), median of ${values.rounds}`);
console.log(`${10 * TEAMS} teams: ${large.toFixed(2)} s, ${(large / small).toFixed(1)}× (target 15×)`);
