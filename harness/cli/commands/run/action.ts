import { describeChangedTotals } from '../../../report/changes-text.ts';
import { describeBriefly, findingLine } from '../../../report/findings-text.ts';
import { writeRunReport } from '../../../report/html/write-report.ts';
import { describeOwnPrograms } from '../../../report/last-run-text.ts';
import { renderLeaderboard } from '../../../report/leaderboard.ts';
import { provisionalReasons } from '../../../report/leaderboard-notes.ts';
import { playersOf } from '../../../store/state.ts';
import { causeOf, HarnessError } from '../../../support/errors.ts';
import { plural } from '../../../support/plural.ts';
import { shellWord } from '../../../support/shell-word.ts';
import { configPath } from '../../../tournament/config-path.ts';
import { runOperation } from '../../../tournament/operations.ts';
import { checkOptions, type Options } from '../../../tournament/options.ts';
import { type Played, playTournament } from '../../../tournament/play-tournament.ts';
import { withConfig } from '../../../tournament/with-config.ts';
import { EXIT } from '../../exit.ts';
import { interruptSignal } from '../../interrupt.ts';
import { note, print, printJson, warn } from '../../output.ts';
import { ProgressDisplay } from '../../progress.ts';
import { followPublishedGrades } from '../../published-grades.ts';
import { terminalListener } from '../../terminal-listener.ts';

export interface RunFlags extends Options {
  readonly config?: string;
  readonly report?: boolean;
  readonly json?: boolean;
}

export async function run(flags: RunFlags): Promise<void> {
  const { config, report: _report, json: _json, ...given } = flags;
  const signal = interruptSignal();
  const progress = new ProgressDisplay(process.stderr);
  try {
    const options = checkOptions({ ...(await withConfig(given, config, note)), signal });
    await playTournament(options, terminalListener(progress, signal), runOperation(given), async (played) => {
      progress.clear();
      await showResults(played, flags);
    });
  } catch (error) {
    progress.clear();
    const advice = progress.folder && `Finished results are kept: ${howToCarryOn(progress.folder, flags)}`;
    if (!signal.aborted)
      throw advice && error instanceof HarnessError ? new HarnessError(`${error.message}\n${advice}`) : error;
    note(`Interrupted. ${advice ?? 'Nothing was run.'}`);
  }
  // A bound may still be in the making.
  if (signal.aborted) process.exit(EXIT.interrupted);
}

/** The directory holds the settings, so its name is enough, unless a configuration file would override the flags. */
function howToCarryOn(folder: string, { config, fresh, queue }: RunFlags): string {
  const out = `--out ${shellWord(folder)}`;
  if (configPath(config) === undefined && queue === undefined) return `\`depot-judge run ${out}\` carries on.`;
  return `repeat the command with ${out}${fresh ? ' and without --fresh' : ''} to carry on.`;
}

async function showResults({ scored, problem, history, results }: Played, { json, report }: RunFlags): Promise<void> {
  const changes = results.changes.length > 0 ? [describeChangedTotals(results.changes)] : [];
  if (json) {
    printJson(results);
    results.findings.map(findingLine).forEach(warn);
  } else {
    const { state } = scored;
    const findings = describeBriefly(results.findings, state.folder);
    const progress = history ? describeOwnPrograms(history, state) : [];
    print([renderLeaderboard(scored), ...changes, ...findings, ...progress].join('\n\n'));
  }
  await followPublishedGrades(results.directory);
  note(`Run directory: ${results.directory}`);
  if (report) {
    // The results are stored and shown, so the page's failure is not the tournament's.
    await writeRunReport(scored, problem, history).then(
      (path) => note(`Report: ${path}`),
      (error: unknown) => warn(`no report was written: ${causeOf(error)}`),
    );
  }
  if (results.unfinished === 0) return;
  const unjudged = playersOf(scored.state)
    .flatMap((player) => (player.exception?.disqualified ? [] : player.results))
    .find((result) => result?.verdict === 'judge-error');
  const cause = unjudged
    ? `${plural(results.unfinished, 'run')} could not be judged, so the standings are provisional: ${unjudged.detail}`
    : `the standings are provisional: ${provisionalReasons(scored).join(' ')}`;
  const { files } = scored.state.settings.problem;
  const advice =
    files.length > 0 &&
    'The directory plays its own copy of the assignment, so if you fix yours, give --problem again.';
  throw new HarnessError([cause, unjudged?.staffDetail, advice].filter(Boolean).join('\n'));
}
