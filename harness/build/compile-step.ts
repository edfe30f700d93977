import { statfsSync } from 'node:fs';
import type { Ending } from '../execution/launcher.ts';
import { COMPILER, compilerLimits } from '../execution/limits.ts';
import type { Command } from '../execution/slot.ts';
import type { SlotPool } from '../execution/slot-pool.ts';
import { HarnessError } from '../support/errors.ts';
import { MIB } from '../support/sizes.ts';
import type { Compilation } from './build-cache.ts';

const LOG_CHARACTERS = 18_000;

const LIMITS_PASSED: Readonly<Record<NonNullable<Ending['stoppedBy']>, string>> = {
  cpu: `${COMPILER.cpuSeconds} s of CPU time`,
  wall: `${COMPILER.wallSeconds} s`,
  memory: `${COMPILER.memoryMiB} MiB of memory`,
  output: 'its limit on output',
  processes: 'its limit on processes',
};

/** Runs one build command under the compiler's limits. Throws a `HarnessError` when the machine is at fault. */
export async function compileStep(
  pool: SlotPool,
  folder: string,
  command: Pick<Command, 'argv' | 'path' | 'mounts'>,
): Promise<Compilation> {
  const ending = await pool.run({
    ...command,
    ...{ programFolder: folder, writable: true, startIn: 'program', env: {}, input: new Uint8Array() },
    scratchBytes: COMPILER.scratchMiB * MIB,
    limits: compilerLimits(),
  });
  const { startError, stoppedBy, exitCode, signal } = ending;
  const printed = ending.stdout.toString('utf8', 0, LOG_CHARACTERS) + ending.stderr;
  // Students should see their own file names, not our folders.
  const log = printed
    .replaceAll(`${folder}/`, '')
    .replace(/(?<![\w/])\/program\//g, '')
    .slice(0, LOG_CHARACTERS);
  if (stoppedBy === null && exitCode === 0) return { error: null, log };

  const tool = command.argv(folder)[0];
  if (startError !== null) throw new HarnessError(`${tool} could not be started (${startError})`);
  if (stoppedBy === null && (exitCode === 127 || signal === 'SIGKILL')) {
    throw new HarnessError(`${tool} could not do its work: ${log.split('\n')[0] || signal}`);
  }
  if (/No space left on device|Disk quota exceeded/.test(log) && isNearlyFull(folder)) {
    throw new HarnessError(`the disk that holds ${folder} is full`);
  }
  return {
    error: stoppedBy
      ? `the compiler was stopped for using more than ${LIMITS_PASSED[stoppedBy]}`
      : firstError(log, ending),
    log,
  };
}

function isNearlyFull(folder: string): boolean {
  const { bavail, bsize } = statfsSync(folder);
  return bavail * bsize < COMPILER.fileMiB * MIB;
}

function firstError(log: string, { exitCode, signal }: Ending): string {
  if (/undefined reference to .main'/.test(log)) return 'there is no main function';
  const lines = log.split('\n').filter((line) => line.trim() !== '');
  const line = lines.find((text) => /error\b|undefined reference|multiple definition/i.test(text)) ?? lines[0];
  if (line === undefined) return `the build failed (${signal ?? `exit status ${exitCode}`}) without a message`;
  const [, file, lineNumber] = /^ *File "(.+)", line (\d+)/m.exec(log) ?? [];
  const windowsOnly = /(stdafx|pch|conio|windows|tchar)\.h/i.test(line) ? ' (that header exists only on Windows)' : '';
  return `${file ? `${file}:${lineNumber}: ` : ''}${line.trim().slice(0, 300)}${windowsOnly}`;
}
