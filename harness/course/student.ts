import * as z from 'zod';

export const STUDENT = z.object({
  /** As the roster writes it, leading zeros included. */
  id: z.string(),
  /** Empty when the roster has no name column. */
  name: z.string(),
  /** Empty when the roster gives none; see `teamNameOf`. */
  team: z.string(),
  /** What course sites know the student by: accounts, e-mail addresses, their own numbers. */
  otherIds: z.array(z.string()).default([]),
  /** The section of the course, where the roster gives it and does not number its groups. */
  section: z.string().optional(),
});

export type Student = z.infer<typeof STUDENT>;

/** A student whom the roster puts in no team plays alone, under a name that says so. */
export function teamNameOf({ id, team }: Student): string {
  return team || `${id} (no team)`;
}

/** The name of one of several groups that a site calls the same. */
export function teamNameWithId(name: string, groupId: string): string {
  return `${name} (${groupId})`;
}

export function emailOf({ id, otherIds }: Student): string | null {
  return [id, ...otherIds].find((each) => each.includes('@')) ?? null;
}
