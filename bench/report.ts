// What the HTML report costs: its size, the time it adds to `run`, the harness's memory, and the time to open it.
import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { execa } from 'execa';
import type { Browser } from 'playwright-core';
import { generateInstance } from '../harness/problems/depot/generator/generate.ts';
import { distance, type Instance } from '../harness/problems/depot/instance.ts';
import { formatInstance } from '../harness/problems/depot/instance-text.ts';
import { formatPlan, type Shipment } from '../harness/problems/depot/plan.ts';
import { seededDraw } from '../harness/support/random.ts';
import { launchChromium } from '../harness/testing/browser.ts';
import { storeRun } from '../harness/testing/store-run.ts';
import { BIN, depotJudge, emptyPlanProgram, type Measurement, median, openWorkbench } from './workbench.ts';

const { values } = parseArgs({
  options: { teams: { type: 'string' }, instances: { type: 'string' }, rounds: { type: 'string', default: '5' } },
});
const PAGE = 'run/report.html';

/** Saves the harness's own peak memory as it exits, which sampling from outside could miss. */
const PEAK_PROBE = `process.on('exit', () => {
  const fs = require('node:fs');
  fs.writeFileSync('peak', /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1]);
});
`;

/** The time from navigation to the end of the first frame that has the tables, a map and the charts. */
const WHEN_DRAWN = `new Promise(function check(resolve) {
  const isDrawn = document.querySelector('.map svg') && document.querySelector('.chart-row figure:last-child svg');
  requestAnimationFrame(() => (isDrawn ? setTimeout(() => resolve(performance.now())) : check(resolve)));
})`;

/** Serves nine stores in ten, each in full from the nearest of six random centres while it has room. */
function busyPlan(instance: Instance, seed: number): string {
  const draw = seededDraw(seed);
  const room = instance.centres.map(({ capacity }) => capacity);
  const shipments = instance.stores.flatMap((site, store): Shipment[] => {
    const candidates = Array.from({ length: 6 }, () => draw([0, room.length - 1]));
    const [centre] = candidates.sort(
      (a, b) => distance(site, instance.centres[a]) - distance(site, instance.centres[b]),
    );
    const units = Math.min(site.demand, room[centre]);
    if (units === 0 || draw([0, 9]) === 0) return [];
    room[centre] -= units;
    return [{ store, centre, units }];
  });
  return formatPlan(instance, { centres: [...room.keys()], stores: shipments.map(({ store }) => store), shipments });
}

/** A class whose plans all differ, stored without running a program. The whole `report` command is timed. */
async function classReport(teams: number, instances: number): Promise<Measurement[]> {
  const corpus = Array.from({ length: instances }, (_, seed) => generateInstance({ seed }));
  const outputs = (team: number): string[] => corpus.map((instance, at) => busyPlan(instance, 1000 * team + at));
  await storeRun('run', {
    instances: Object.fromEntries(corpus.map((it, seed) => [`balanced-50x1000-${seed}`, formatInstance(it)])),
    teams: Object.fromEntries(Array.from({ length: teams }, (_, team) => [`team-${team + 1}`, outputs(team)])),
  });
  return repeated(() => depotJudge('report', 'run'));
}

/** Real tournaments of empty plans, timed from the line that names the run directory to the one that names the page. */
async function reportAfterRun(teams: number, instances: number): Promise<Measurement[]> {
  rmSync('input', { recursive: true, force: true });
  mkdirSync('input/teams', { recursive: true });
  for (let team = 1; team <= teams; team++)
    writeFileSync(`input/teams/team-${team}.cpp`, `// ${team}\n${emptyPlanProgram()}`);
  writeFileSync('probe.cjs', PEAK_PROBE);
  await depotJudge('generate', '--count', String(instances), '--out', 'input/instances');
  const flags = ['--teams', 'input/teams', '--instances', 'input/instances', '--sandbox', 'off', '--out', 'run'];
  return repeated(async () => {
    rmSync('run', { recursive: true, force: true });
    const harness = execa(process.execPath, ['--require', './probe.cjs', BIN, 'run', ...flags], { stdout: 'ignore' });
    const times: number[] = [];
    for await (const line of harness.iterable({ from: 'stderr' })) {
      if (/^(Run directory|Report): /.test(line)) times.push(performance.now());
    }
    return { seconds: (times[1] - times[0]) / 1000, peakMB: (Number(readFileSync('peak', 'utf8')) * 1024) / 1e6 };
  });
}

async function openOnce(browser: Browser): Promise<number> {
  const page = await browser.newPage();
  await page.goto(pathToFileURL(PAGE).href);
  const elapsed = await page.evaluate<number>(WHEN_DRAWN);
  await page.close();
  return elapsed;
}

async function repeated<T>(measure: () => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  while (results.length < Number(values.rounds)) results.push(await measure());
  return results;
}

async function printRow(title: string, writings: readonly Measurement[]): Promise<void> {
  const browser = await launchChromium();
  const openings = await repeated(() => openOnce(browser)).finally(() => browser.close());
  const cells = [
    title,
    `${(statSync(PAGE).size / 1e6).toFixed(1)} MB`,
    `${(1000 * median(writings.map(({ seconds }) => seconds))).toFixed(0)} ms`,
    `${median(writings.map(({ peakMB }) => peakMB)).toFixed(0)} MB`,
    `${median(openings).toFixed(0)} ms`,
  ];
  console.log(`| ${cells.join(' | ')} |`);
}

async function measureRun(teams: number, instances: number): Promise<void> {
  await printRow(`\`run\`, ${teams} × ${instances}, empty plans`, await reportAfterRun(teams, instances));
}

openWorkbench();
console.log(`Medians of ${values.rounds}\n`);
console.log('| teams × instances | page | writing | peak memory | opening |\n|---|--:|--:|--:|--:|');
if (values.teams ?? values.instances) {
  await measureRun(Number(values.teams ?? 1), Number(values.instances ?? 25));
} else {
  await printRow('`report`, 60 × 25, distinct plans', await classReport(60, 25));
  await measureRun(40, 25);
  await measureRun(1, 1000);
}
