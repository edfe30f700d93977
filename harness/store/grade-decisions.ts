// The kinds of decision that marking and publishing store. decisions.ts lists them with the others.
import * as z from 'zod';
import { MARK_ENTRY } from '../course/mark-book.ts';
import { DECIDED } from './class-decisions.ts';

const points = z.number().nullable();

/** Someone marked a team's report, or one member's share in it. */
export const MARK = DECIDED.extend({
  kind: z.literal('mark'),
  ...MARK_ENTRY.shape,
  /** The hash of the paper that was marked, or null if the directory had none. */
  paper: z.string().nullable(),
  /** What each criterion was out of then, by its folded name. */
  outOf: z.record(z.string(), z.number()),
});

/** What one student is shown. A figure that is not known is null. */
const SHOWN_GRADE = z.object({
  student: z.string(),
  team: z.string(),
  program: points,
  report: points,
  bonus: z.number(),
  total: points,
  criteria: z.array(z.object({ name: z.string(), points, outOf: z.number() })).readonly(),
  comment: z.string(),
  ownComment: z.string(),
});

/** The grades were opened to students, or with null taken back. */
export const PUBLICATION = DECIDED.extend({
  kind: z.literal('publication'),
  grades: z.array(SHOWN_GRADE).readonly().nullable(),
});

/** Published grades that have changed, each with the total that it had. The decisions before it say why. */
export const GRADE_CHANGE = DECIDED.extend({
  kind: z.literal('grade-change'),
  grades: z.array(SHOWN_GRADE.extend({ totalBefore: points })).readonly(),
});

export type ShownGrade = z.infer<typeof SHOWN_GRADE>;
