import { statfsSync } from 'node:fs';
import { sep } from 'node:path';
import type { Ending } from '../../execution/launcher.ts';
import { COMPILER, compilerLimits } from '../../execution/limits.ts';
import type { Command } from '../../execution/slot.ts';
import type { SlotPool } from '../../execution/slot-pool.ts';
import { HarnessError } from '../../support/errors.ts';
import { MIB } from '../../support/sizes.ts';

const LOG_CHARACTERS = 18_000;
/**
 * A tool can crash on a sound program. lld does if it gains a core while it runs, as it may on a busy machine. Of a
 * linker's crash, rustc tells only that the link failed.
 */
const TOOL_CRASHED = /terminated with signal|failed due to signal|internal compiler error|linking with `.*` failed/;
const MOST_ATTEMPTS = 4;

export interface Step {
  readonly failed: boolean;
  readonly ending: Ending;
  readonly log: string;
}

type BuildCommand = Pick<Command, 'argv' | 'path' | 'mounts' | 'toolEnv'>;

/** Runs one build command under the compiler's limits. Throws a `HarnessError` when the machine is at fault. */
export async function compileStep(pool: SlotPool, folder: string, command: BuildCommand): Promise<Step> {
  for (let attempt = 1; ; attempt++) {
    const step = await runOnce(pool, folder, command);
    if (!step.failed || attempt === MOST_ATTEMPTS || !TOOL_CRASHED.test(step.log)) return step;
  }
}

async function runOnce(pool: SlotPool, folder: string, command: BuildCommand): Promise<Step> {
  const ending = await pool.run({
    ...command,
    programFolder: folder,
    writable: true,
    startIn: 'program',
    env: {},
    input: new Uint8Array(),
    scratchBytes: COMPILER.scratchMiB * MIB,
    limits: compilerLimits(),
  });
  const { startError, stoppedBy, exitCode, signal } = ending;
  const printed = ending.stdout.toString('utf8', 0, LOG_CHARACTERS) + ending.stderr;
  // Students should see their own file names, not our folders.
  const log = printed
    .replaceAll(folder + sep, '')
    .replace(/(?<![\w/])\/program\//g, '')
    .slice(0, LOG_CHARACTERS);
  if (stoppedBy === null && exitCode === 0) return { failed: false, ending, log };

  const tool = command.argv(folder)[0];
  if (startError !== null) throw new HarnessError(`${tool} could not be started (${startError})`);
  if (stoppedBy === null && (exitCode === 127 || signal === 'SIGKILL')) {
    throw new HarnessError(`${tool} could not do its work: ${log.split('\n')[0] || signal}`);
  }
  if (/No space left on device|Disk quota exceeded/i.test(log) && isNearlyFull(folder)) {
    throw new HarnessError(`the disk that holds ${folder} is full`);
  }
  return { failed: true, ending, log };
}

function isNearlyFull(folder: string): boolean {
  const { bavail, bsize } = statfsSync(folder);
  return bavail * bsize < COMPILER.fileMiB * MIB;
}
