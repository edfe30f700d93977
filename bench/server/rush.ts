import { setMaxListeners } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { SubmissionView, TeamView } from '../../harness/server/api.ts';
import { IDLE_MS, pacedMs, QUEUE_HEADER, refreshMs } from '../../harness/server/refresh.ts';
import { depotJudge, emptyPlanProgram } from '../workbench.ts';
import { percentile95, reader, type Served, secondsOf, serve, tokensOf, uploadAndWait, writeRoster } from './served.ts';

const TEAMS = 40;
const PAGES = 200;
const BUSY_MS = 10;

/** Every team uploads at once, beside a batch of the same size. */
export async function measureRush(): Promise<void> {
  writeRoster(TEAMS);
  mkdirSync('teams');
  for (let team = 1; team <= TEAMS; team++) writeFileSync(`teams/team-${team}.cpp`, sourceOf(`batch ${team}`));
  const { seconds: batch } = await depotJudge('run', '--teams', 'teams', '--out', 'batch', '--no-report');
  console.log(`${TEAMS} teams in a batch: ${batch.toFixed(1)} s`);
  for (const pages of [0, PAGES]) {
    const { seconds, timesMs } = await rush(`rush-${pages}`, pages);
    const speed = `${((100 * batch) / seconds).toFixed(0)}% of the batch's speed`;
    console.log(
      `  at once on the server, ${pages} pages open: ${seconds.toFixed(1)} s, ${speed} (target ${pages > 0 ? 95 : 90}%)`,
    );
    if (pages > 0)
      console.log(`  95% of ${timesMs.length} requests within ${percentile95(timesMs).toFixed(0)} ms (target 100 ms)`);
  }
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
  let newest: number | undefined;
  const poll = async (ask: () => Promise<number>): Promise<void> => {
    while (!signal.aborted) await sleep(pacedMs(await ask(), queueLength), undefined, { signal }).catch(() => {});
  };
  await Promise.all([
    poll(async () => {
      const { submissions } = await read<TeamView>('team');
      newest = submissions.at(0)?.id;
      return refreshMs(submissions);
    }),
    poll(async () => (newest === undefined ? 500 : refreshMs([await read<SubmissionView>(`submissions/${newest}`)]))),
  ]);
}
