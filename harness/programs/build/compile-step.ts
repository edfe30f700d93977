import { statfsSync } from 'node:fs';
import { sep } from 'node:path';
import type { Ending } from '../../execution/launcher.ts';
import { COMPILER, compilerLimits } from '../../execution/limits.ts';
import type { Command } from '../../execution/slot.ts';
import type { SlotPool } from '../../execution/slot-pool.ts';
import { HarnessError } from '../../support/errors.ts';
import { MIB } from '../../support/sizes.ts';

const LOG_CHARACTERS = 18_000;

export interface Step {
  readonly failed: boolean;
  readonly ending: Ending;
  readonly log: string;
}

/** Runs one build command under the compiler's limits. Throws a `HarnessError` when the machine is at fault. */
export async function compileStep(
  pool: SlotPool,
  folder: string,
  command: Pick<Command, 'argv' | 'path' | 'mounts' | 'toolEnv'>,
): Promise<Step> {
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
