// The three kinds of fact that a run directory stores. A field that is added needs a default.

import * as z from 'zod';
import { RECEIPT } from '../course/receipt.ts';
import { STUDENT } from '../course/student.ts';
import { MESSAGE, TEXT } from '../messages/schema.ts';
import { VERDICTS } from '../messages/verdict.ts';
import { RECIPE } from '../programs/build/recipe-schema.ts';
import { GUESSES } from '../programs/prepare/guesses.ts';
import { GROUPS } from '../scoring/groups.ts';
import { CHOICES } from '../settings/choices.ts';
import { HASH_PATTERN } from '../support/hash.ts';

// A hash becomes a file name, so a directory from elsewhere must not smuggle a path in one.
export const HASH = z.string().regex(HASH_PATTERN);
export const STORED_FILE = z.object({ path: z.string(), hash: HASH });
const UNUSED_FILE = z.object({ path: z.string(), reason: z.string() });
const decimal = z.string().regex(/^-?\d+(\.\d+)?$/);
const measured = z.number().nullable();
/** A program reads each as an environment variable. */
export const PARAMETERS = z.record(z.string(), z.string());

const STORED_PROGRAM = z.object({
  key: HASH,
  language: z.string(),
  /** Null where format 1 kept only its hash. */
  recipe: RECIPE.nullable(),
  files: z.array(STORED_FILE),
  notes: z.array(TEXT).readonly(),
  /** Why an archive among the files could not be read. */
  fault: TEXT.nullable(),
  /** A hash of the settings that made it from the files, or null if no setting can change it. */
  preparedWith: HASH.nullable(),
  /** Releases 1 and 2 did not store them. */
  guesses: GUESSES.optional(),
  /** Whether release 1 bundled it. */
  isOldBundle: z.boolean().optional(),
});

/** Who handed in which files, and when. A later line with the same id gives it another program. */
export const SUBMISSION = RECEIPT.extend({
  /** Counts from 1. */
  id: z.int(),
  files: z.array(STORED_FILE),
  /** Every other file that came with it. */
  unused: z.array(UNUSED_FILE).readonly(),
  /** Why it could not be read. */
  fault: TEXT.nullable(),
  /** What a person must decide before it may count, such as a logged file that is missing. */
  question: z.string().optional(),
  notes: z.array(TEXT).readonly(),
  /** What its program is run with. */
  parameters: PARAMETERS.optional(),
  /** Null until it is wanted. */
  program: STORED_PROGRAM.nullable(),
});

const STORED_INSTANCE = z.object({
  name: z.string(),
  /** The path that it was read from, for `ignore` to match. */
  origin: z.string(),
  hash: HASH,
  answer: HASH.nullable(),
  checking: z
    .object({
      args: z.array(z.string()).readonly(),
      maxValue: decimal.nullable(),
      ownScore: z.enum(['bounded', 'forbidden']).optional(),
      path: z.string().optional(),
    })
    .optional(),
  /** In the problem's words, or empty. */
  size: z.string(),
  bound: z.object({ limit: decimal.nullable(), best: decimal }).nullable(),
  /** Its first values, under the names that the setting `features` gives them. */
  features: z.record(z.string(), z.union([z.number(), z.string()])).optional(),
  /** The best value of the versions in earlier revisions. A class has none. */
  bestEver: decimal.optional(),
});

const STORED_PROBLEM = z.object({
  name: z.string(),
  fingerprint: z.string(),
  objective: z.enum(['max', 'min']),
  valueName: z.string(),
  lossScoresZero: z.boolean(),
  groups: GROUPS.optional(),
  files: z.array(STORED_FILE),
});

/** What a runner would make a result with today. */
export const MACHINE = z.object({
  /** The compilers' versions by language. A language that is missing could not be asked. */
  toolchains: z.record(z.string(), z.array(z.string())),
  /** Python's versions as release 2 stored them, without the packages, and when those last changed. */
  formerly: z.array(z.object({ version: z.string(), since: z.string() })).optional(),
  sandboxed: z.boolean(),
  unenforced: z.array(z.string()),
});

/** Everything that one revision was played under. The last line holds. */
export const SETTINGS = CHOICES.extend({
  /** The revision's number, from 1. The field keeps the name that it was released with. */
  command: z.int(),
  /** What `--label` called the versions that it adds. */
  label: z.string().optional(),
  /** By submission, the git commit that a named entrant was read from. */
  commits: z.record(z.string(), z.string()).optional(),
  startedAt: z.string(),
  harnessVersion: z.string(),
  /** The choices that a user made, which later revisions keep. The others follow the problem or the default. */
  chosen: z.array(z.string()),
  /** The choices that staff changed on the server's page, each with the value that it replaced, as JSON. */
  amended: z.record(z.string(), z.string()).default({}),
  /** What the user called the files that were read in, for saying which are kept. */
  paths: z.object({ problem: z.string(), baseline: z.string(), instances: z.string(), roster: z.string() }).partial(),
  problem: STORED_PROBLEM,
  /** Ignored ones included. */
  instances: z.array(STORED_INSTANCE),
  roster: z.array(STUDENT).readonly(),
  /** Present if that was uploaded on the staff's page: its file's name, and the hash of the server's file at the time. */
  uploadedRoster: z.object({ name: z.string(), replaced: z.string().nullable() }).optional(),
  /** By the key of an exception that is a team's name: the ids of the people whom it is for. */
  exceptionMembers: z.record(z.string(), z.array(z.string())).optional(),
  uploadLog: STORED_FILE.nullable(),
  /** The files of the class's download that belong to no upload. */
  skipped: z.array(UNUSED_FILE).readonly(),
  /** The submissions in play, by id. Those that a server takes after `lastSubmission` join them. */
  lineUp: z.array(z.int()),
  lastSubmission: z.int(),
  /** The submissions that came in by `--update`. */
  updates: z.array(z.int()).default([]),
  /** Whether a server has run this line-up. */
  served: z.boolean(),
  /** The class's teams that a new line-up left out, and that `--update` brings back. */
  setAside: z.array(z.object({ team: z.string(), submissions: z.array(z.int()) })),
  /** Goes up with each `--fresh`. */
  generation: z.int(),
  /** Results of revisions before `since` are current only if this machine would do no better; null asks nothing. */
  machine: MACHINE.extend({ since: z.int() }).nullable(),
  /** The last finished totals before this revision, so that a regrade that is resumed still says who moved. */
  totalsBefore: z.array(z.object({ team: z.string(), total: z.number() })).nullable(),
});

/** What one program did on one instance. A figure that was not measured is null. */
export const RESULT = z.object({
  /** The names that it was first made for. It serves any team with this program, on any copy of this instance. */
  team: z.string(),
  instance: z.string(),
  program: HASH,
  input: HASH,
  /** A hash of the limits, the seed and the generation, and of the next two where they are present. */
  conditions: HASH,
  parameters: PARAMETERS.optional(),
  /** Absent for the first run of a program on an instance, and 1 for the second. */
  repeat: z.int().optional(),
  /** A hash of the checker and what it is told of the instance, or null if there was no output to check. */
  checker: HASH.nullable(),
  verdict: z.enum(VERDICTS),
  /** The objective, for `ok` and `negative` only. */
  value: decimal.nullable(),
  /** The reason for the verdict in English; empty for `ok`. */
  detail: z.string(),
  /** The same as a code with arguments, where the harness worded it. */
  reason: MESSAGE.optional(),
  /** What the checker said to staff alone. */
  staffDetail: z.string().optional(),
  cpuMs: measured,
  wallMs: measured,
  /** How long other work kept it from a core. Releases 1 and 2 did not measure it. */
  waitMs: measured.optional(),
  /** Present if it lost a real share of its time, and no other attempt has given the same output. */
  disturbed: z.literal(true).optional(),
  memoryKiB: measured,
  /** The start and end of standard error. */
  stderr: z.string(),
  /** The hash of what the program printed, or null if it never ran. */
  plan: HASH.nullable(),
  /** Present if `plan` holds only the start and end of a long output. They are enough for this verdict, and no other. */
  isExcerpt: z.literal(true).optional(),
  /** The hash of how the interactor ended, which is checked in place of `plan`. That is then the transcript. */
  reply: HASH.optional(),
  /** The hash of what the compiler printed, or null if it printed nothing. */
  buildLog: HASH.nullable(),
  /** The compiler's or interpreter's version. */
  toolchain: z.string(),
  sandboxed: z.boolean(),
  /** The limits that the machine could not enforce. */
  unenforced: z.array(z.string()).readonly(),
  /** How often it has been run. It is more than once only after a disturbed run, or a time-out in releases 1 and 2. */
  attempts: z.int(),
  /** The worker that ran it, or null for a local run. */
  worker: z.string().nullable(),
  /** The revision that ran it; 0 in format 1. */
  command: z.int(),
  finishedAt: z.string(),
});

export type Parameters = z.infer<typeof PARAMETERS>;
export type StoredFile = z.infer<typeof STORED_FILE>;
export type StoredProgram = z.infer<typeof STORED_PROGRAM>;
export type Submission = z.infer<typeof SUBMISSION>;
export type StoredInstance = z.infer<typeof STORED_INSTANCE>;
export type StoredProblem = z.infer<typeof STORED_PROBLEM>;
export type Machine = z.infer<typeof MACHINE>;
export type Settings = z.infer<typeof SETTINGS>;
export type Result = z.infer<typeof RESULT>;
