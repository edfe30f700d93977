import { availableParallelism } from 'node:os';
import { languageTable } from '../build/languages.ts';
import { inspectHost } from '../execution/host.ts';
import { findEntrants } from '../intake/find-entrants.ts';
import { LocalRunner } from '../judge/local-runner.ts';
import type { Runner } from '../judge/runner.ts';
import { ProgressDisplay } from '../report/progress.ts';
import { newRunFolder } from '../store/new-folder.ts';
import { RunWriter } from '../store/run-writer.ts';
import { causeOf, HarnessError } from '../support/errors.ts';
import { inert } from '../support/inert-text.ts';
import { packageFile } from '../support/package-files.ts';
import { plural } from '../support/plural.ts';
import { findInstances } from '../tournament/instance-set.ts';
import type { Tournament } from '../tournament/manifest.ts';
import { type RunOptions, settingsOf } from '../tournament/options.ts';
import { playTournament } from '../tournament/play.ts';
import { resultsOf, type Scored, scoreForReport } from '../tournament/results.ts';
import { withConfig } from '../tournament/with-config.ts';
import { EXIT } from './exit.ts';
import { interruptSignal } from './interrupt.ts';
import { note, print, printJson, warn, warnOfGaps } from './output.ts';

export interface RunFlags extends RunOptions {
  readonly config?: string;
  readonly fresh?: boolean;
  readonly report?: boolean;
  readonly json?: boolean;
  readonly queue?: string;
  readonly queueTimeout?: number;
}

export async function run(flags: RunFlags): Promise<void> {
  const signal = interruptSignal();
  const options: RunFlags = await withConfig(flags, flags.config, note);
  const jobs = options.jobs ?? availableParallelism();
  const progress = new ProgressDisplay(process.stderr);
  const warnInline = (message: string): void => {
    progress.clear();
    warn(inert(message));
  };
  let runner: Runner | undefined;
  let writer: RunWriter | undefined;
  try {
    const tournament = await gather(options, warnInline);
    runner = await openRunner(options, jobs, warnInline);
    signal.throwIfAborted();
    writer = await RunWriter.open(options.out ?? newRunFolder());
    if (options.bounds) {
      const { computeMissingBounds } = await import('../tournament/missing-bounds.ts');
      await computeMissingBounds(tournament.instances, jobs, note, signal);
    }
    const stored = await playTournament(tournament, writer, runner, progress, signal);
    progress.clear();
    await announce(scoreForReport(stored), writer, options);
  } catch (error) {
    progress.clear();
    const resume = writer && `Finished results are kept: repeat the command with --out ${writer.folder} to carry on.`;
    if (!signal.aborted)
      throw resume && error instanceof HarnessError ? new HarnessError(`${error.message}\n${resume}`) : error;
    note(`Interrupted. ${resume ?? 'Nothing was run.'}`);
  } finally {
    await runner?.close();
    writer?.close();
  }
  // A bound may still be in the making.
  if (signal.aborted) process.exit(EXIT.interrupted);
}

/** Reads everything that the user gave, so that a mistake stops the command before anything runs. */
async function gather(options: RunFlags, warnInline: (message: string) => void): Promise<Tournament> {
  const instances = findInstances(options.instances ?? packageFile('instances/corpus'), warnInline);
  const languages = languageTable(options.compiler, options.languages);
  const field = await findEntrants({ ...options, entrants: options.entrants ?? [] }, languages, warnInline);
  for (const { name, notes, program } of field.entrants) {
    for (const text of notes) note(inert(`${name}: ${text}`));
    if (program?.recipe.rejection) warnInline(`${name}: ${program.recipe.rejection}`);
  }
  note(`${plural(field.entrants.length, 'team')} on ${plural(instances.length, 'instance')}`);
  const sandboxRequired = options.sandbox === 'required';
  return { ...field, instances, settings: settingsOf(options), fresh: options.fresh ?? false, sandboxRequired };
}

async function openRunner(options: RunFlags, jobs: number, warnInline: (message: string) => void): Promise<Runner> {
  if (options.queue !== undefined) {
    const { QueueRunner } = await import('../judge/queue/queue-runner.ts');
    const patienceMs = 1000 * (options.queueTimeout ?? 60);
    const sandboxRequired = options.sandbox === 'required';
    return await QueueRunner.open(options.queue, {
      out: options.out,
      patienceMs,
      sandboxRequired,
      warn: warnInline,
    });
  }
  const privatePaths = [process.cwd(), options.out, options.teams, options.instances].filter(
    (path) => path !== undefined,
  );
  const host = await inspectHost(options.sandbox ?? 'auto', privatePaths);
  warnOfGaps(host.gaps);
  return new LocalRunner(host, jobs);
}

async function announce(scored: Required<Scored>, writer: RunWriter, { json, report }: RunFlags): Promise<void> {
  const results = resultsOf(scored);
  writer.writeStandings(scored.board);
  if (json) printJson({ ...results, directory: writer.folder });
  else print((await import('../report/leaderboard.ts')).renderLeaderboard(scored));
  note(`Run directory: ${writer.folder}`);
  if (report) {
    // The results are stored and shown, so the page's failure is not the tournament's.
    await import('../report/html/write-report.ts')
      .then(async ({ writeRunReport }) => note(`Report: ${await writeRunReport(scored)}`))
      .catch((error: unknown) => warn(`no report was written: ${causeOf(error)}`));
  }
  const spoilt = results.runs.find(({ verdict }) => verdict === 'judge-error');
  if (spoilt)
    throw new HarnessError(
      `${plural(results.unfinished, 'run')} could not be judged, so the standings are provisional: ${spoilt.detail}`,
    );
}
