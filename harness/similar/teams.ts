// Run directories → the teams to compare, each with the fingerprints of every upload.
import { basename, resolve } from 'node:path';
import { isBuiltIn } from '../intake/upload.ts';
import { taskOf } from '../problems/tasks/tasks.ts';
import type { Submission } from '../store/facts.ts';
import { type Player, playersOf, type State } from '../store/state.ts';
import { contentHash } from '../support/hash.ts';
import { inThread } from './source/in-thread.ts';
import { readSources } from './source/read-sources.ts';

interface Fingerprinted {
  readonly fingerprints: Uint32Array;
  /** The same for uploads whose files are the same bytes, whatever they are called. */
  readonly content: string;
  readonly isCut: boolean;
}

export interface Upload extends Fingerprinted {
  readonly submission: Submission;
}

export interface Team {
  readonly name: string;
  readonly state: State;
  readonly player: Player;
  /** Oldest first, without those that hold no source. */
  readonly uploads: readonly Upload[];
}

/** By the files that it was made from. A server keeps one, so that it parses each upload once. */
export type FingerprintCache = Map<string, Fingerprinted>;

/** The teams that handed something in, and the course's own programs: the baseline and the built-in strategies. */
export async function readTeams(
  state: State,
  prefix: string,
  cache: FingerprintCache,
): Promise<{ teams: Team[]; references: Team[] }> {
  const [teams, references]: Team[][] = [[], []];
  const hasSources = taskOf(state.settings).handsIn === 'program';
  for (const player of playersOf(state)) {
    if (player.submissions.length === 0) continue;
    const uploads: Upload[] = [];
    for (const submission of player.submissions) {
      if (!hasSources || isBuiltIn(submission)) continue;
      const upload = { ...(await fingerprinted(state, submission, cache)), submission };
      if (upload.fingerprints.length > 0 || upload.isCut) uploads.push(upload);
    }
    const isReference = player === state.baseline || player.submissions.some(isBuiltIn);
    (isReference ? references : teams).push({ name: prefix + player.name, state, player, uploads });
  }
  return { teams, references };
}

/** What stands before the names of each earlier year's teams: the folder's name, or its path if two share a name. */
export function prefixesOf(states: readonly State[]): string[] {
  const names = states.map(({ folder }) => basename(resolve(folder)));
  const areDistinct = new Set(names).size === names.length;
  return states.map(({ folder }, at) => `${areDistinct ? names[at] : folder.replace(/\/+$/, '')}/`);
}

async function fingerprinted(state: State, submission: Submission, cache: FingerprintCache): Promise<Fingerprinted> {
  const key = contentHash(JSON.stringify([submission.files, submission.program?.files]));
  const known = cache.get(key);
  if (known) return known;
  const { files, isCut } = await readSources(state, submission);
  const content = contentHash(JSON.stringify(submission.files.map(({ hash }) => hash).sort()));
  const made = { fingerprints: await inThread('fingerprints', files), content, isCut };
  cache.set(key, made);
  return made;
}
