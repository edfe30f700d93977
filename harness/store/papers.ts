// A paper is the PDF that a team hands in beside its program. Users know it as the report, which here is our own page.
import { join } from 'node:path';
import * as z from 'zod';
import type { Student } from '../course/student.ts';
import { currentTeam, membersOf } from '../course/team-identity.ts';
import { TEXT } from '../messages/schema.ts';
import { HASH } from './facts.ts';
import { PAPERS_FILE } from './files.ts';
import { type DamageHandler, factOn, refuseDamage, wholeLinesOf } from './read-lines.ts';

const PAPER = z.object({
  /** As it was called then. */
  team: z.string(),
  member: z.string(),
  /** The team's members then. Release 2 did not store them. */
  members: z.array(z.string()).optional(),
  file: z.string(),
  receivedAt: z.iso.datetime(),
  /** Names the PDF among the blobs of the kind `reports`. */
  hash: HASH,
  pages: z.int(),
  notes: z.array(TEXT),
});

export type Paper = z.infer<typeof PAPER>;

/** Oldest first. */
export function readPapers(folder: string, onDamage: DamageHandler = refuseDamage(folder)): Paper[] {
  const lines = [...wholeLinesOf(join(folder, PAPERS_FILE))];
  return lines.flatMap((line) => factOn(line, PAPER, PAPERS_FILE, onDamage) ?? []);
}

/** The team that a paper belongs to today, by the rule for programs. It may be one that has left the roster. */
export function teamOfPaper({ team, member, members = [member] }: Paper, roster: readonly Student[]): string {
  const current = currentTeam({ name: team, members }, roster, member);
  // Other people may have taken the name since.
  return current ?? (membersOf(team, roster).length > 0 ? `${team} (${members.join(', ')})` : team);
}
