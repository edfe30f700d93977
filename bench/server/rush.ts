import { setMaxListeners } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { TeamView } from '../../harness/server/shared/api.ts';
import { IDLE_MS, pacedMs, QUEUE_HEADER, refreshMs } from '../../harness/server/shared/refresh.ts';
import { depotJudge, emptyPlanProgram, median } from '../workbench.ts';
import { percentile95, reader, type Served, secondsOf, serve, tokensOf, uploadAndWait, writeRoster } from './served.ts';

const TEAMS = 40;
const PAGES = 200;
const BUSY_MS = 10;
const ROUNDS = 5;

/** Every team uploads at once, beside a batch of the same size. The host's speed drifts, so they take turns. */
export async function measureRush(): Promise<void> {
  writeRoster(TEAMS);
  const rushes = [0, PAGES].map((pages) => ({ pages, speeds: [] as number[], timesMs: [] as number[] }));
  for (let round = 0; round < ROUNDS; round++) {
    const batchSeconds = await batch(`batch-${round}`);
    for (const { pages, speeds, timesMs } of round % 2 === 0 ? rushes : rushes.toReversed()) {
      const measured = await rush(`rush-${round}-${pages}`, pages);
      speeds.push((100 * batchSeconds) / measured.seconds);
      timesMs.push(...measured.timesMs);
    }
  }
  console.log(`${TEAMS} teams at once on the server, against a batch; medians of ${ROUNDS}`);
  for (const { pages, speeds, timesMs } of rushes) {
    const [middle, least, most] = [median(speeds), Math.min(...speeds), Math.max(...speeds)].map(Math.round);
    console.log(`  ${pages} pages open: ${middle}% of its speed, ${least} to ${most} (target ${pages > 0 ? 95 : 90}%)`);
    if (pages > 0)
      console.log(`  95% of ${timesMs.length} requests within ${percentile95(timesMs).toFixed(0)} ms (target 100 ms)`);
  }
}

async function batch(out: string): Promise<number> {
  mkdirSync('teams', { recursive: true });
  for (let team = 1; team <= TEAMS; team++) writeFileSync(`teams/team-${team}.cpp`, sourceOf(`${out} ${team}`));
  return (await depotJudge('run', '--teams', 'teams', '--out', out, '--no-report')).seconds;
}

/** The comment keeps it out of the cache of builds. */
function sourceOf(name: string): string {
  return `// ${name}\n${emptyPlanProgram(BUSY_MS)}`;
}

async function rush(out: string, pages: number): Promise<{ seconds: number; timesMs: number[] }> {
  const served = await serve(out);
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  const timesMs: number[] = [];
  try {
    const tokens = await tokensOf(out);
    const open = Array.from({ length: pages }, async (_, page) => {
      await sleep((IDLE_MS * page) / pages);
      await keepOpen(served, tokens[page % TEAMS], timesMs, closing.signal);
    });
    if (pages > 0) await sleep(IDLE_MS);
    timesMs.length = 0;
    const seconds = await secondsOf(() =>
      Promise.all(tokens.map((token, team) => uploadAndWait(served, token, sourceOf(`${out} ${team}`)))),
    );
    closing.abort();
    await Promise.all(open);
    return { seconds, timesMs };
  } finally {
    closing.abort();
    await served.stop();
  }
}

/** Asks what a student's first page asks, as often. */
async function keepOpen(served: Served, token: string, timesMs: number[], signal: AbortSignal): Promise<void> {
  let queueLength = 0;
  const read = reader(served, token, timesMs, (headers) => {
    queueLength = Number(headers[QUEUE_HEADER]);
  });
  while (!signal.aborted) {
    const { submissions } = await read<TeamView>('team');
    await sleep(pacedMs(refreshMs(submissions), queueLength), undefined, { signal }).catch(() => {});
  }
}
