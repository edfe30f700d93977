// The kinds of decision that are made on the class site. decisions.ts lists them with the others.
import * as z from 'zod';

export const DECIDED = z.object({
  /** Counts from 1. */
  number: z.int(),
  /** An id on the server, or a login name on the command line. */
  by: z.string(),
  at: z.string(),
});

const ids = z.array(z.string()).readonly();
const values = z.array(z.string().nullable()).readonly();
const total = z.number().nullable();

/** Settings, or one team's exception, were changed. The revision holds the change; this says who made it. */
export const AMENDMENT = DECIDED.extend({
  kind: z.literal('amendment'),
  revision: z.int(),
  /** `start` is by the flags or the file that the server was started with. */
  action: z.enum(['settings', 'exception', 'judge-again', 'read-instances', 'read-roster', 'start']),
  team: z.string().optional(),
  /** The name of a roster that was uploaded. */
  file: z.string().optional(),
  changes: z.array(z.object({ name: z.string(), before: z.json(), after: z.json() })).readonly(),
});

/** A team just after a change, with all that stays its own whoever has come or gone. */
const TEAM_AFTER = z.object({
  name: z.string(),
  /** None if the last has left; then what it handed in counts for nobody. */
  members: ids,
  uploads: z.array(z.int()).readonly(),
  /** Places in the list of papers, from 0. */
  papers: z.array(z.int()).readonly(),
  /** Keys of `exceptions`. */
  exceptions: ids,
  /** What students join it by. */
  code: z.string().optional(),
});

/** Students went to another team, or joined or left the class. team-changes.ts applies it to the roster. */
export const TEAM_CHANGE = DECIDED.extend({
  kind: z.literal('team-change'),
  revision: z.int(),
  action: z.enum(['make', 'join', 'leave', 'move', 'rename', 'add', 'remove']),
  students: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      /** What the roster's file said of the student then; null if it did not list them. */
      listed: z.object({ team: z.string(), members: ids }).nullable(),
    }),
  ),
  from: TEAM_AFTER.nullable(),
  /** Null for no team. */
  to: TEAM_AFTER.nullable(),
});

/** The leaderboard that students see from now on, or with null that they see the live one again. */
export const FREEZE = DECIDED.extend({
  kind: z.literal('freeze'),
  board: z
    .object({
      at: z.string(),
      /** As `GET /api/standings` gives them. */
      standings: z
        .array(
          z.looseObject({
            rank: z.int(),
            team: z.string(),
            total: z.number(),
            wins: z.int(),
            gap: total,
            gapToBest: total,
            meanValue: total,
          }),
        )
        .readonly(),
      /** Their hashes, in the order of each team's values. */
      instances: ids,
      instanceNames: ids.optional(),
      teams: z.array(z.object({ name: z.string(), members: ids, values })).readonly(),
    })
    .nullable(),
});

/** The totals just before some decisions, kept until the runs that tell who moved are made. */
export const TOTALS_BEFORE = DECIDED.extend({
  kind: z.literal('totals-before'),
  of: z.array(z.int()).readonly(),
  totals: z.array(z.object({ team: z.string(), total: z.number() })),
  /** Both sides are scored without these and later uploads, so that an upload is not taken for the decisions' doing. */
  unjudged: z.array(z.int()).readonly(),
  lastUpload: z.int(),
});

/** Whose total some decisions moved. It may be nobody's. */
export const MOVES = DECIDED.extend({
  kind: z.literal('moves'),
  of: z.array(z.int()).readonly(),
  changes: z.array(z.object({ team: z.string(), before: total, after: total })).readonly(),
});

/** These people were given new sign-in links. */
export const NEW_TOKEN = DECIDED.extend({ kind: z.literal('new-token'), people: ids });
