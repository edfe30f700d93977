import { z } from 'zod';
import { STUDENT } from '../course/student.ts';
import { VERDICTS } from '../problems/verdict.ts';
import { FLOORS, FULL_POINTS } from '../scoring/formula.ts';
import { HASH_PATTERN } from '../support/hash.ts';
import type { RunManifest, RunRecord } from './format.ts';

// A hash becomes a file name, so a directory from elsewhere must not smuggle a path in one.
const hash = z.string().regex(HASH_PATTERN);
const measured = z.number().nullable();

export const MANIFEST_SCHEMA: z.ZodType<RunManifest> = z.object({
  formatVersion: z.int(),
  harnessVersion: z.string(),
  startedAt: z.string(),
  settings: z.object({
    timeLimitSeconds: z.number(),
    memoryLimitMiB: z.number(),
    outputLimitMiB: z.number(),
    strict: z.boolean(),
    seed: z.int(),
    floor: z.enum(FLOORS),
    tie: z.number().min(0).max(FULL_POINTS),
  }),
  generation: z.int(),
  conditions: hash,
  teams: z.array(
    z.object({
      name: z.string(),
      program: hash.nullable(),
      language: z.string().nullable(),
      files: z.array(z.object({ path: z.string(), hash })),
      notes: z.array(z.string()),
    }),
  ),
  instances: z.array(
    z.object({
      name: z.string(),
      hash,
      centres: z.int(),
      stores: z.int(),
      bound: z.object({ upperBound: z.int(), bestProfit: z.int(), proven: z.boolean() }).nullable(),
    }),
  ),
  roster: z.array(STUDENT),
});

export const RECORD_SCHEMA: z.ZodType<RunRecord> = z.object({
  team: z.string(),
  instance: z.string(),
  program: hash,
  input: hash,
  conditions: hash,
  verdict: z.enum(VERDICTS),
  profit: z.int().nullable(),
  cpuMs: measured,
  wallMs: measured,
  memoryKiB: measured,
  detail: z.string(),
  stderr: z.string(),
  plan: hash.nullable(),
  buildLog: hash.nullable(),
  toolchain: z.string(),
  sandboxed: z.boolean(),
  unenforced: z.array(z.string()),
  attempts: z.int(),
  worker: z.string().nullable(),
  finishedAt: z.string(),
});
