import { type Host, inspectHost, warnOfGaps } from '../../../execution/host.ts';
import { seedOf } from '../../../judge/job-variables.ts';
import { english } from '../../../messages/english.ts';
import { instanceIndex, roundWith } from '../../../replay/instance-index.ts';
import { keepFiles } from '../../../replay/keep-files.ts';
import { type Replay, replay } from '../../../replay/replay.ts';
import { describeReplay } from '../../../replay/replay-text.ts';
import { findTeamOrMember } from '../../../report/find-team.ts';
import { numberOf } from '../../../results/results.ts';
import { uploadBehind } from '../../../store/counted-uploads.ts';
import { runsBehind } from '../../../store/median-result.ts';
import { type Player, readState } from '../../../store/state.ts';
import { HarnessError, InputError } from '../../../support/errors.ts';
import { plural, someNames } from '../../../support/plural.ts';
import { EXIT } from '../../exit.ts';
import { interruptSignal } from '../../interrupt.ts';
import { note, print, printJson, warn } from '../../output.ts';
import type { ReplayFlags } from './command.ts';

export async function replayAction(folder: string, team: string, instance: string, flags: ReplayFlags): Promise<void> {
  const state = roundWith(readState(folder), instance);
  const player = state.baseline?.name === team ? state.baseline : state.teams[findTeamOrMember(state, team)];
  const at = instanceIndex(state, instance);
  if (player.isWaiting)
    throw new InputError(`${folder}: "${player.name}" plays the final instances when its extension ends`);
  const submission = uploadBehind(player, player.results[at]);
  if (submission === null) throw new InputError(`${folder}: "${player.name}" has nothing to replay: ${player.absence}`);

  // First, so that the files can be had on a machine that cannot run them.
  const kept = flags.keep === undefined ? [] : keepFiles(folder, submission, state.instances[at], flags.keep);
  if (kept.length > 0) note(`Restored ${someNames(kept)}`);
  const signal = interruptSignal();
  try {
    const replayed = await replay(state, atRepeat(player, at, flags.repeat), at, await hostFor(folder, flags), signal);
    if (flags.json) printJson({ ...jsonOf(replayed), kept });
    else print(describeReplay(replayed, state.settings.problem.valueName));
  } catch (error) {
    if (!signal.aborted) throw error;
    process.exitCode = EXIT.interrupted;
  }
}

/** The player as if this repeat were the one that counts. */
function atRepeat(player: Player, at: number, number: number | undefined): Player {
  if (number === undefined) return player;
  const runs = runsBehind(player.results[at]);
  if (number > runs.length)
    throw new InputError(`--repeat ${number}: this run has ${plural(runs.length, 'stored repeat')}`);
  return { ...player, results: player.results.with(at, { ...runs[number - 1], repeats: player.results[at]?.repeats }) };
}

async function hostFor(folder: string, { sandbox = 'required' }: ReplayFlags): Promise<Host> {
  const host = await inspectHost(sandbox, [process.cwd(), folder]).catch((error: unknown) => {
    if (!(error instanceof HarnessError)) throw error;
    throw new HarnessError(`${error.message}\nIf you trust the program, add --sandbox off.`);
  });
  warnOfGaps(host, warn);
  return host;
}

function jsonOf({ team, instance, verdict, value, detail, job, run, stored, matches, examination }: Replay): object {
  const crash = examination?.crash;
  return {
    team,
    instance,
    verdict,
    value: numberOf(value),
    profit: numberOf(value),
    detail,
    cpuMs: run.cpuMs,
    wallMs: run.wallMs,
    waitMs: run.waitMs ?? null,
    seed: seedOf(job),
    memoryKiB: run.memoryKiB,
    output: run.stdout?.toString() ?? null,
    stderr: run.stderr,
    buildLog: examination?.warnings || run.buildLog,
    stored: stored ? { verdict: stored.verdict, value: numberOf(stored.value), detail: stored.detail } : null,
    matches,
    crash: crash
      ? {
          file: crash.file,
          line: crash.line,
          kind: crash.kind,
          sentence: english(crash.reason),
          report: examination.report,
        }
      : null,
  };
}
