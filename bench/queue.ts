// Workers against a local run, how soon a killed worker is replaced, and how much one coordinator can take.
import { mkdirSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { execa } from 'execa';
import { connect, parseServer } from '../harness/judge/queue/connection.ts';
import { serveQueue } from '../harness/judge/queue/worker.ts';
import { freePort, startRedis } from '../harness/testing/redis.ts';
import { instantRunner } from './instant-runner.ts';
import { BIN, depotJudge, emptyPlanProgram, openWorkbench } from './workbench.ts';

const { values } = parseArgs({ options: { sweep: { type: 'string', default: '50000' } } });
const TEAMS = 10;
const SLOW_RUNS = 200;

/** Resolves once the worker is ready, with what kills it. */
async function startWorker(url: string): Promise<() => Promise<unknown>> {
  const worker = execa(process.execPath, [BIN, 'worker', '--queue', url, '--jobs', '1'], { reject: false });
  await new Promise((resolve, reject) => {
    worker.stderr.on('data', (text) => String(text).includes('is ready') && resolve(undefined));
    worker.then(({ stderr }) => reject(new Error(stderr)));
  });
  return () => {
    worker.kill('SIGKILL');
    return worker;
  };
}

async function compareWithLocal(url: string): Promise<void> {
  await depotJudge('generate', '--count', String(SLOW_RUNS), '--out', 'few');
  await depotJudge('run', 'slow.cpp', '--no-bounds', '--instances', 'one');
  const local = await depotJudge('run', 'slow.cpp', '--no-bounds', '--instances', 'few', '--jobs', '2');
  const workers = await Promise.all([startWorker(url), startWorker(url)]);
  const queued = await depotJudge('run', 'slow.cpp', '--no-bounds', '--instances', 'few', '--queue', url);
  await Promise.all(workers.map((kill) => kill()));
  const share = ((100 * local.seconds) / queued.seconds).toFixed(1);
  console.log(
    `${SLOW_RUNS} runs of 200 ms: two one-job workers ${queued.seconds.toFixed(1)} s, ` +
      `local --jobs 2 ${local.seconds.toFixed(1)} s, ${share}% (target 90%)`,
  );
}

async function timeTakeover(url: string): Promise<void> {
  const redis = await connect(parseServer(url));
  const killFirst = await startWorker(url);
  const tournament = depotJudge('run', 'slow.cpp', '--no-bounds', '--instances', 'one', '--queue', url);
  while ((await redis.keys('*:active')).length === 0) await sleep(5);
  await killFirst();
  const killedAt = performance.now();
  const killSecond = await startWorker(url);
  await tournament;
  console.log(
    `from a worker's kill to the tournament's end: ${((performance.now() - killedAt) / 1000).toFixed(1)} s (target 15)`,
  );
  await killSecond();
  redis.disconnect();
}

async function findCeiling(url: string, runs: number): Promise<void> {
  await depotJudge('generate', '--count', String(runs / TEAMS), '--out', 'many');
  mkdirSync('teams');
  for (let team = 1; team <= TEAMS; team++) writeFileSync(`teams/${team}.cpp`, `// ${team}\n${emptyPlanProgram()}`);
  const server = parseServer(url);
  const stop = new AbortController();
  const station = { name: 'instant', jobs: 32, sandboxed: true, runner: instantRunner() };
  const serving = serveQueue(server, station, () => {}, stop.signal);
  const { seconds, peakMB } = await depotJudge('run', '--teams', 'teams', '--instances', 'many', '--queue', url);
  stop.abort();
  await serving;
  const redis = await connect(server);
  const redisMB = Number(/used_memory_peak:(\d+)/.exec(await redis.info('memory'))?.[1]) / 1e6;
  redis.disconnect();
  console.log(
    `${runs} full-size runs answered at once: ${(runs / seconds).toFixed(0)} results a second, ` +
      `coordinator ${peakMB.toFixed(0)} MB (target 500), Redis ${redisMB.toFixed(1)} MB`,
  );
}

openWorkbench();
writeFileSync('slow.cpp', emptyPlanProgram(200));
await depotJudge('generate', '--out', 'one');
const port = await freePort();
const stopRedis = await startRedis(port);
try {
  const url = `redis://127.0.0.1:${port}`;
  await compareWithLocal(url);
  await timeTakeover(url);
  await findCeiling(url, Number(values.sweep));
} finally {
  await stopRedis();
}
