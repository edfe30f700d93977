// What people decided, as a run directory stores it. To add a kind, add it to `DECISION`; a field that is added later
// needs a default. A decision is taken back by a later one, never by removing its line.

import * as z from 'zod';
import { AMENDMENT, DECIDED, FREEZE, MOVES, NEW_TOKEN, TEAM_CHANGE, TOTALS_BEFORE } from './class-decisions.ts';
import { RESULT } from './facts.ts';
import { GRADE_CHANGE, MARK, PUBLICATION } from './grade-decisions.ts';

const OUTCOME = RESULT.pick({ verdict: true, value: true });

/** A finding of the review needs no change, or is open again. */
const ACCEPTANCE = DECIDED.extend({
  kind: z.literal('acceptance'),
  finding: z.string(),
  accepted: z.boolean(),
  /** What the finding said, since it may be gone when the log is read. */
  message: z.string(),
  reason: z.string(),
});

/** What one program counts as on one instance, whatever the judge made of it. The names are those at the time. */
const RULING = DECIDED.extend({
  kind: z.literal('ruling'),
  ...RESULT.pick({ team: true, instance: true, program: true, input: true, parameters: true }).shape,
  /** What the judge had made of it. */
  judged: OUTCOME,
  /** Null gives the run back to the judge. */
  ruled: OUTCOME.nullable(),
  reason: z.string(),
});

export const DECISION = z.discriminatedUnion('kind', [
  ACCEPTANCE,
  RULING,
  AMENDMENT,
  TEAM_CHANGE,
  FREEZE,
  TOTALS_BEFORE,
  MOVES,
  NEW_TOKEN,
  MARK,
  PUBLICATION,
  GRADE_CHANGE,
]);

export type Decision = z.infer<typeof DECISION>;
export type DecisionOf<Kind extends Decision['kind']> = Extract<Decision, { kind: Kind }>;

/** A decision before the log has numbered and dated it. */
export type NewDecision = { [Kind in Decision['kind']]: Omit<DecisionOf<Kind>, 'number' | 'at'> }[Decision['kind']];

/** Oldest first. */
export function decisionsOf<Kind extends Decision['kind']>(
  decisions: readonly Decision[],
  kind: Kind,
): Array<DecisionOf<Kind>> {
  return decisions.filter((decision): decision is DecisionOf<Kind> => decision.kind === kind);
}
