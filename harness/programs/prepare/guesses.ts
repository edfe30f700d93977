import * as z from 'zod';

/** Why a source is left out. */
export const UNUSED_SOURCE = 'a source that the main file does not use';

/** What we guessed or left out in making an upload into a program, so that a zero can be traced to it. */
export const GUESSES = z.object({
  /** The files that could be the main one, likeliest first. With only one there was no doubt. */
  mains: z.array(z.string()),
  /** The one in play: the first, unless that failed everywhere and this did not. Null for a tie. */
  main: z.string().nullable(),
  /** Those that were tried and gave no valid answer. */
  failed: z.array(z.string()).optional(),
  /** The file that an exception names, if this upload has none by that name. */
  missingMain: z.string().optional(),
  /** The sources whose code page was guessed. */
  encodings: z.array(z.object({ path: z.string(), encoding: z.string() })),
  /** The first of the files that came with it and are not compiled, kept or given to it. */
  leftOut: z.array(z.object({ path: z.string(), reason: z.string() })),
});

export type Guesses = z.infer<typeof GUESSES>;
