import * as z from 'zod';

/** Whatever the upload itself says of who sent it. The roster turns this into a team. */
const UPLOADER = z.object({
  /** The name of its file or folder, or a log's member: the team's name where there is no roster. */
  label: z.string(),
  /** Account names and ids that a course site or a log gives. */
  ids: z.array(z.string()),
  /** A person's or a group's name, as a course site spells it. */
  name: z.string().nullable(),
  /** A team that a log or the server names outright. */
  team: z.string().nullable(),
  /** The ids of that team's members at the time. The upload follows them, whatever their team is called later. */
  members: z.array(z.string()).optional(),
});

/** Who handed something in, and when: the part of a submission that the course's rules read. */
export const RECEIPT = z.object({
  /** Only `class` and `server` uploads are subject to the roster and the deadline. */
  source: z.enum(['class', 'server', 'named', 'baseline']),
  /** Where it came from, for messages and for `ignore` and `upload` to match. */
  origin: z.string(),
  uploader: UPLOADER,
  /** ISO 8601. Without an offset it is a wall clock, in the tournament's time zone. */
  receivedAt: z.string().nullable(),
  /** Orders one team's uploads where a site numbers them and gives no times; the highest is the last. */
  sequence: z.number().nullable(),
  /** Whether a course site called it late. */
  markedLate: z.boolean(),
  /** The times of the sender's earlier attempts, where a site lists them but leaves their files out. */
  earlierAttempts: z.array(z.string()).optional(),
});

export type Uploader = z.infer<typeof UPLOADER>;
export type Receipt = z.infer<typeof RECEIPT>;

export function isClassUpload({ source }: Pick<Receipt, 'source'>): boolean {
  return source === 'class' || source === 'server';
}
