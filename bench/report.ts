// Measures what the HTML report costs to write and to open, on run directories made without running a program.
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import type { Browser } from 'playwright-core';
import { generateInstance } from '../harness/generator/generate.ts';
import { seededDraw } from '../harness/generator/random.ts';
import { distance, type Instance } from '../harness/problem/instance.ts';
import { formatInstance } from '../harness/problem/instance-text.ts';
import { EMPTY_PLAN, formatPlan, type Shipment } from '../harness/problem/plan.ts';
import { launchChromium } from '../harness/testing/browser.ts';
import { storeRun } from '../harness/testing/store-run.ts';

const REPEATS = 5;

interface Case {
  readonly teams: number;
  readonly instances: number;
  readonly plans: 'empty' | 'distinct';
}

const CASES: readonly Case[] = [
  { teams: 40, instances: 25, plans: 'empty' },
  { teams: 1, instances: 1000, plans: 'empty' },
  { teams: 60, instances: 25, plans: 'distinct' },
  { teams: 50, instances: 1000, plans: 'distinct' },
];

/** Runs in a process of its own, so that imports and cold code are paid for, as they are at the end of `run`. */
const WRITE_ONCE = `
const [base, folder] = process.argv.slice(1);
const { readRun } = await import(base + 'store/read-run.js');
const { scoreForReport } = await import(base + 'report/results.js');
const scored = scoreForReport(readRun(folder));
const [start, peakBefore] = [performance.now(), process.resourceUsage().maxRSS];
const { writeRunReport } = await import(base + 'report/html/write-report.js');
await writeRunReport(scored);
console.log(JSON.stringify({ ms: performance.now() - start, addedKiB: process.resourceUsage().maxRSS - peakBefore }));`;

/** Serves nine stores in ten, each in full from the nearer of two random centres while it has room. */
function busyPlan(instance: Instance, seed: number): string {
  const draw = seededDraw(seed);
  const room = instance.centres.map(({ capacity }) => capacity);
  const shipments = instance.stores.flatMap((site, store): Shipment[] => {
    const [a, b] = [draw([0, room.length - 1]), draw([0, room.length - 1])];
    const centre = distance(site, instance.centres[a]) < distance(site, instance.centres[b]) ? a : b;
    const units = Math.min(site.demand, room[centre]);
    if (units === 0 || draw([0, 9]) === 0) return [];
    room[centre] -= units;
    return [{ store, centre, units }];
  });
  return formatPlan(instance, { centres: [...room.keys()], stores: shipments.map(({ store }) => store), shipments });
}

function makeRun(folder: string, { teams, instances, plans }: Case): Promise<string> {
  const corpus = Array.from({ length: instances }, (_, seed) => generateInstance({ seed }));
  const empty = formatPlan(corpus[0], EMPTY_PLAN);
  // Plans past the 30th instance never reach the page, and making them all would take minutes.
  const outputs = (team: number): string[] =>
    corpus.map((instance, at) => (plans === 'distinct' && at < 30 ? busyPlan(instance, 1000 * team + at) : empty));
  return storeRun(folder, {
    instances: Object.fromEntries(corpus.map((it, seed) => [`balanced-50x1000-${seed}`, formatInstance(it)])),
    teams: Object.fromEntries(Array.from({ length: teams }, (_, team) => [`team-${team + 1}`, outputs(team)])),
  });
}

async function writeOnce(folder: string): Promise<{ ms: number; addedKiB: number }> {
  const base = new URL('../harness/', import.meta.url).href;
  return JSON.parse((await execa(process.execPath, ['--input-type=module', '-e', WRITE_ONCE, base, folder])).stdout);
}

/** From navigation until the tables, a map and the charts are all drawn. */
async function openOnce(browser: Browser, path: string): Promise<number> {
  const page = await browser.newPage();
  const start = performance.now();
  await page.goto(pathToFileURL(path).href);
  await page.waitForSelector('.map svg');
  await page.waitForSelector('.chart-row figure:last-child svg');
  const elapsed = performance.now() - start;
  await page.close();
  return elapsed;
}

async function repeated<T>(measure: () => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  while (results.length < REPEATS) results.push(await measure());
  return results;
}

function median(values: readonly number[]): number {
  return Math.round(values.toSorted((a, b) => a - b)[values.length >> 1]);
}

const workspace = mkdtempSync(join(tmpdir(), 'depot-judge-bench-'));
const browser = await launchChromium();
try {
  console.log(
    '| teams × instances | plans | page | writing | added peak memory | opening |\n|---|---|--:|--:|--:|--:|',
  );
  for (const [at, shape] of CASES.entries()) {
    const folder = await makeRun(join(workspace, String(at)), shape);
    const path = join(folder, 'report.html');
    const writes = await repeated(() => writeOnce(folder));
    const cells = [
      `${shape.teams} × ${shape.instances}`,
      shape.plans,
      `${(statSync(path).size / 1e6).toFixed(1)} MB`,
      `${median(writes.map(({ ms }) => ms))} ms`,
      `${median(writes.map(({ addedKiB }) => addedKiB / 1024))} MiB`,
      `${median(await repeated(() => openOnce(browser, path)))} ms`,
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
} finally {
  await browser.close();
  rmSync(workspace, { recursive: true, force: true });
}
