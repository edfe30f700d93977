// One call of one of an assignment's own programs.
import { join } from 'node:path';
import type { Host } from '../../execution/host.ts';
import type { Ending } from '../../execution/launcher.ts';
import { programLimits, type RunLimits, SCRATCH_MIB } from '../../execution/limits.ts';
import type { Command } from '../../execution/slot.ts';
import type { BuiltProgram } from '../../programs/build/builder.ts';
import type { Program } from '../../programs/build/program.ts';
import { commandOf } from '../../programs/build/toolchain.ts';
import { MIB } from '../../support/sizes.ts';
import { type CallFolder, FEEDBACK } from './call-folder.ts';

export interface Call {
  /** Read-only, by name. */
  readonly files?: Readonly<Record<string, Buffer>>;
  /** Given where a file or the feedback folder appears to the program. */
  readonly args: (pathOf: (name: string) => string) => readonly string[];
  readonly input?: Buffer;
  /** The files to read from the feedback folder afterwards. If this is left out, the folder is read-only. */
  readonly feedback?: readonly string[] | undefined;
}

export interface Reply {
  readonly ending: Pick<Ending, 'stoppedBy' | 'startError' | 'exitCode' | 'signal' | 'stdout' | 'stderr'>;
  /** The start of each feedback file that was written. */
  readonly feedback: Readonly<Record<string, string | undefined>>;
}

interface Callee {
  readonly program: Program;
  readonly built: BuiltProgram;
  readonly limits: RunLimits;
}

const INSIDE = '/call';
const STDERR_BYTES = 8 * 1024;

/** Puts the call's files in the folder, and gives the command that makes the call. */
export function callCommand({ program, built, limits }: Callee, call: Call, host: Host, folder: CallFolder): Command {
  const { files = {}, args, input = Buffer.alloc(0), feedback } = call;
  const { recipe } = program;
  const measured = host.supervisorPath !== null;
  const command = commandOf(recipe.run, recipe, built.toolchain, {
    memoryMiB: limits.memoryLimitMiB,
    largeStack: measured,
  });
  folder.fill(files);
  return {
    ...command,
    argv: (dir) => [...command.argv(dir), ...args((name) => join(host.sandbox ? INSIDE : folder.path, name))],
    mounts: [
      ...command.mounts,
      { path: folder.path, as: INSIDE },
      ...(feedback ? [{ path: folder.feedbackPath, as: `${INSIDE}/${FEEDBACK}`, writable: true }] : []),
    ],
    programFolder: built.folder,
    writable: false,
    startIn: recipe.startIn,
    scratchBytes: SCRATCH_MIB * MIB,
    env: { PYTHONHASHSEED: '0' },
    input,
    limits: { ...programLimits(limits, measured), stderrHead: STDERR_BYTES, stderrTail: STDERR_BYTES },
  };
}
