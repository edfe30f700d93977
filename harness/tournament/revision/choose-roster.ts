// The newest word on the roster wins: one that staff uploaded stays until the server's own file is edited.

import type { Student } from '../../course/student.ts';
import { readLimited } from '../../input/read-file.ts';
import { message } from '../../messages/message.ts';
import { NONE } from '../../settings/choices.ts';
import type { Settings } from '../../store/facts.ts';
import { InputError } from '../../support/errors.ts';
import { contentHash } from '../../support/hash.ts';
import type { Request } from './request.ts';

export type ChosenRoster = Pick<Settings, 'roster' | 'uploadedRoster'>;

export async function chooseRoster(request: Request): Promise<ChosenRoster> {
  const { options, operation, stored, listener } = request;
  if (options.pageRoster) return options.pageRoster;
  const { roster = [], uploadedRoster } = stored ?? {};
  if (options.roster === undefined) return { roster, uploadedRoster };
  if (uploadedRoster) {
    const isOlder = uploadedRoster.replaced === versionOf(options.roster) && !operation.runFlags?.includes('roster');
    const outcome = isOlder ? 'kept' : 'replaced';
    listener.warn(message(`warning.roster-${outcome}`, { name: uploadedRoster.name, file: options.roster }));
    if (isOlder) return { roster, uploadedRoster };
  }
  return { roster: await readFile(options.roster, request) };
}

/** A roster from the page, which takes the place of the server's file as that is now. */
export function uploadedRoster(name: string, roster: readonly Student[], stored: Settings): ChosenRoster {
  const { roster: path } = stored.paths;
  const replaced = (path === undefined ? null : versionOf(path)) ?? stored.uploadedRoster?.replaced ?? null;
  return { roster, uploadedRoster: { name, replaced } };
}

async function readFile(path: string, { choices, listener }: Request): Promise<Student[]> {
  if (path === NONE) return [];
  const { readRoster } = await import('../../course/roster.ts');
  return await readRoster(path, { ...choices, warn: listener.warn });
}

/** Undefined for a file that cannot be read. */
function versionOf(path: string): string | undefined {
  try {
    return path === NONE ? NONE : contentHash(readLimited(path, 'table'));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
