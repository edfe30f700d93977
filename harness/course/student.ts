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
});

export type Student = z.infer<typeof STUDENT>;

/** A student whom the roster puts in no team plays alone, under a name that says so. */
export function teamNameOf({ id, team }: Student): string {
  return team || `${id} (no team)`;
}

export function emailOf({ id, otherIds }: Student): string | null {
  return [id, ...otherIds].find((each) => each.includes('@')) ?? null;
}
