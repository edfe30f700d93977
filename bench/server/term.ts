import { setTimeout as sleep } from 'node:timers/promises';
import { DirectoryWriter } from '../../harness/store/writer.ts';
import { contentHash } from '../../harness/support/hash.ts';
import { emptyPlanProgram } from '../workbench.ts';
import { percentile95, reader, serve, tokensOf, uploadAndWait, writeRoster } from './served.ts';

const TEAMS = 400;
const UPLOADS = 10_000;

/** Starts on a whole term's uploads, and then opens every team's page, which reads all of them. */
export async function measureTerm(): Promise<void> {
  writeRoster(TEAMS);
  const first = await serve('term');
  const tokens = await tokensOf('term');
  await uploadAndWait(first, tokens[0], emptyPlanProgram()).finally(first.stop);
  await copyFirstUpload('term');

  const started = performance.now();
  const served = await serve('term');
  try {
    await reader(served, tokens[0], [])('standings');
    const seconds = (performance.now() - started) / 1000;
    const timesMs: number[] = [];
    for (const token of tokens) await reader(served, token, timesMs)('team');
    await uploadAndWait(served, tokens[0], emptyPlanProgram(1));
    await sleep(1000);
    console.log(
      `${TEAMS} teams and ${UPLOADS} uploads: standings ${seconds.toFixed(2)} s after the start (target 5 s)`,
    );
    console.log(`  peak memory ${served.peakMB().toFixed(0)} MB (target 500 MB)`);
    console.log(`  95% of the teams' first pages within ${percentile95(timesMs).toFixed(0)} ms`);
  } finally {
    await served.stop();
  }
}

/** Running them would take hours. Each copy is a program of its own, with values of its own. */
async function copyFirstUpload(folder: string): Promise<void> {
  const directory = await DirectoryWriter.open(folder);
  const [original] = directory.submissions.values();
  const results = [...directory.results.lines()].flatMap(({ result }) => result ?? []);
  const copies = Array.from({ length: UPLOADS - 1 }, (_, at) => {
    const id = at + 2;
    const [team, label] = ['team', 'student'].map((kind) => `${kind}-${(id % TEAMS) + 1}`);
    const key = contentHash(String(id));
    for (const [place, result] of results.entries())
      directory.addResult({ ...result, team, program: key, value: String((id * 7919 + place * 104_729) % 1009) });
    directory.results.keepOnly(new Set());
    const uploader = { label, ids: [label], name: null, team };
    return {
      ...original,
      id,
      sequence: id,
      origin: `upload-${id}`,
      uploader,
      program: original.program && { ...original.program, key },
    };
  });
  directory.addSubmissions(copies);
  directory.close();
}
