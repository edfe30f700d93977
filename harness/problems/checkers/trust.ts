// How far an assignment's programs are trusted, which decides where they run.

import { availableParallelism } from 'node:os';
import { inspectHost, type SandboxMode, warnOfGaps } from '../../execution/host.ts';
import { SlotPool } from '../../execution/slot-pool.ts';
import type { Slots } from '../../execution/slots.ts';
import { isOwnFile } from '../../programs/build/command-template.ts';
import { languageTable } from '../../programs/build/languages.ts';
import type { Program, Recipe } from '../../programs/build/program.ts';
import { causeOf, HarnessError, InputError } from '../../support/errors.ts';
import type { Role } from '../assignment/assignment.ts';

export interface CallerOptions {
  /** Where the user has not said, the programs are a stranger's: they need the sandbox, and only the usual tools. */
  readonly sandbox: SandboxMode | undefined;
  readonly jobs?: number | undefined;
  readonly warn?: ((message: string) => void) | undefined;
}

export async function openSlots({ sandbox, jobs = availableParallelism(), warn }: CallerOptions): Promise<Slots> {
  const host = await inspectHost(sandbox ?? 'required', [process.cwd()]).catch((error: unknown) => {
    if (sandbox !== undefined) throw error;
    throw new HarnessError(
      `${causeOf(error)}\nIf you trust the assignment's stored programs, --sandbox off runs them.`,
    );
  });
  warnOfGaps(host, warn);
  return { host, pool: new SlotPool(host, jobs) };
}

/** A tool is asked for its version outside the sandbox, so a stranger's run directory must not choose it. */
export function requireUsualTools(role: Role, { recipe }: Program): void {
  const toolsOf = ({ build, run }: Pick<Recipe, 'build' | 'run'>): string[] =>
    [...build, run].map(([first = '']) => first);
  const usual = ['sh', ...languageTable().flatMap(toolsOf)];
  const other = toolsOf(recipe).find((tool) => !isOwnFile(tool) && !usual.includes(tool));
  if (other !== undefined) {
    throw new InputError(`the stored ${role} needs "${other}", which is started only when you give --sandbox`);
  }
}
