import type { Program } from '../build/program.ts';
import type { Runner } from '../judge/runner.ts';
import { parseInstance } from '../problems/depot/instance-text.ts';
import type { RunManifest, RunRecord } from '../store/format.ts';
import type { RunWriter } from '../store/run-writer.ts';
import { currentRecords, type RecordGrid, type StoredRun } from '../store/stored-run.ts';
import { runInWindow } from '../support/in-window.ts';
import { judge } from './judge.ts';
import { manifestOf, type Tournament } from './manifest.ts';

export interface Progress {
  start(toRun: number, reused: number): void;
  building(programs: number): void;
  finished(): void;
}

/** Runs whatever the directory lacks, storing each result as it comes. Rejects on abort; nothing stored is lost. */
export async function playTournament(
  tournament: Tournament,
  writer: RunWriter,
  runner: Runner,
  progress: Progress,
  signal: AbortSignal,
): Promise<StoredRun> {
  const { entrants, instances, settings } = tournament;
  const manifest = manifestOf(tournament, writer.previous?.manifest);
  for (const instance of instances) writer.blobs.put('instances', instance.text());
  for (const { content } of entrants.flatMap(({ program }) => program?.files ?? []))
    writer.blobs.put('sources', content);
  writer.writeManifest(manifest);

  const records = await reusableRecords(tournament, manifest, writer, runner);
  const players = entrants.flatMap(({ name, program }, team) =>
    program ? [{ name, program, row: records[team] }] : [],
  );
  const reused = records.flat().filter(Boolean).length;
  progress.start(players.length * instances.length - reused, reused);
  const programs = players.filter(({ row }) => row.includes(undefined)).map(({ program }) => program);
  if (programs.length > 0) progress.building(programs.length);

  // Results that come after the end are of programs that we stopped, and the directory may be closed.
  let ended = false;
  const { timeLimitSeconds, memoryLimitMiB, outputLimitMiB, seed, strict } = settings;
  const limits = { timeLimitSeconds, memoryLimitMiB, outputLimitMiB };

  /** Instance by instance, so that each is parsed once and soon forgotten. */
  function* tasks(): Generator<() => Promise<void>> {
    for (const [at, file] of instances.entries()) {
      const waiting = players.filter(({ row }) => row[at] === undefined);
      if (waiting.length === 0) continue;
      const input = { hash: file.hash, text: file.text() };
      const instance = parseInstance(input.text);
      for (const { name, program, row } of waiting) {
        yield async () => {
          const execution = await runner.execute({ program, input, limits, seed });
          if (ended) return;
          const { stdout, buildLog, failure: _, ...observed } = execution;
          const record: RunRecord = {
            ...{ team: name, instance: file.name },
            ...judge(instance, execution, strict),
            ...observed,
            plan: stdout && writer.blobs.put('plans', stdout),
            buildLog: buildLog === '' ? null : writer.blobs.put('logs', Buffer.from(buildLog)),
            ...{ program: program.key, input: file.hash, conditions: manifest.conditions },
            finishedAt: new Date().toISOString(),
          };
          writer.append(record);
          row[at] = record;
          progress.finished();
        };
      }
    }
  }

  try {
    await runInWindow([() => runner.prepare(programs)].values(), () => 1, signal);
    await runInWindow(tasks(), () => runner.window, signal);
  } finally {
    ended = true;
  }
  return { folder: writer.folder, manifest, records };
}

/** Stored results that still stand: same sources, input, limits and compiler, and their files intact. */
async function reusableRecords(
  { entrants, sandboxRequired }: Tournament,
  manifest: RunManifest,
  { previous, blobs }: RunWriter,
  runner: Runner,
): Promise<RecordGrid> {
  const stands = (record: RunRecord, toolchain: string | undefined): boolean => {
    const intact =
      (record.plan === null || blobs.has('plans', record.plan)) &&
      (record.buildLog === null || blobs.has('logs', record.buildLog));
    const sameTools = toolchain === undefined || record.toolchain === toolchain;
    return intact && sameTools && record.verdict !== 'judge-error' && (record.sandboxed || !sandboxRequired);
  };
  const standing = async (row: RecordGrid[number], program: Program | null): Promise<RecordGrid[number]> => {
    const toolchain = program && row.some(Boolean) ? await runner.toolchainOf(program) : undefined;
    return row.map((record) => (record && stands(record, toolchain) ? record : undefined));
  };
  const stored = currentRecords(manifest, previous?.history ?? []);
  return await Promise.all(stored.map((row, team) => standing(row, entrants[team].program)));
}
