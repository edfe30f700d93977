import { gunzipSync, gzipSync } from 'node:zlib';
import * as z from 'zod';
import { OPTION_RANGES } from '../../execution/option-ranges.ts';
import { MESSAGE } from '../../messages/schema.ts';
import { INTERACTOR_PROTOCOLS } from '../../problems/checkers/interactor.ts';
import { type Program, programOf } from '../../programs/build/program.ts';
import { RECIPE } from '../../programs/build/recipe-schema.ts';
import { HASH, MACHINE, PARAMETERS } from '../../store/facts.ts';
import { HarnessError } from '../../support/errors.ts';
import { MIB } from '../../support/sizes.ts';
import type { Run } from '../runner.ts';

/** Goes up when a worker and a coordinator of different releases could no longer understand each other. */
export const PROTOCOL = '3';

const figure = z.number().nullable();
const path = z.string().refine((text) => text.split('/').every((part) => !['', '.', '..'].includes(part)));

const LIMITS = z.object({
  timeLimitSeconds: z.number().positive(),
  memoryLimitMiB: z.int().positive(),
  outputLimitMiB: z.int().positive(),
});

/** A job as it travels: sources and instance by hash. */
export const TICKET = z.object({
  number: z.int(),
  program: HASH,
  input: HASH,
  interactor: z
    .object({
      program: HASH,
      protocol: z.enum(INTERACTOR_PROTOCOLS),
      args: z.array(z.string()).readonly(),
      answer: HASH,
      limits: LIMITS,
      keepsTranscript: z.boolean().optional(),
    })
    .optional(),
  limits: LIMITS,
  seed: z.int(),
  parameters: PARAMETERS.optional(),
  repeat: z.int().optional(),
  sandboxRequired: z.boolean(),
  /** Workers that could not judge it. */
  avoid: z.array(z.string()),
});

export type Ticket = z.infer<typeof TICKET>;

/** Asks every worker what it would run these programs with. */
export const PROBE = z.object({ number: z.int(), programs: z.array(HASH) });

export type Probe = z.infer<typeof PROBE>;

/** Its first four fields are the same in every protocol, so that two releases can tell each other apart. */
export const HEARTBEAT = z.object({
  beat: z.int(),
  jobs: z.int().min(1),
  version: z.string(),
  protocol: z.string(),
  answer: z.object({ probe: z.int(), machine: MACHINE }).optional().catch(undefined),
});

export type Heartbeat = z.infer<typeof HEARTBEAT>;

const LISTING = z.object({
  recipe: RECIPE.extend({ sources: z.array(path) }),
  files: z.array(z.object({ path, hash: HASH })),
});

const RESULT = z.object({
  number: z.int(),
  failure: z
    .object({
      verdict: z.enum(['time-limit', 'memory-limit', 'output-limit', 'crashed', 'compile-error', 'judge-error']),
      detail: z.string(),
      reason: MESSAGE.optional(),
    })
    .nullable(),
  /** In Base64. */
  reply: z.string().optional(),
  cpuMs: figure,
  wallMs: figure,
  waitMs: figure.optional(),
  memoryKiB: figure,
  stderr: z.string(),
  buildLog: z.string(),
  toolchain: z.string(),
  sandboxed: z.boolean(),
  unenforced: z.array(z.string()),
  worker: z.string(),
});

export function encodeListing({ recipe, files }: Program): string {
  return JSON.stringify({ recipe, files: files.map((file) => ({ path: file.path, hash: file.hash })) });
}

/** Fetches a program's files and checks that together they are the program asked for. */
export async function decodeProgram(
  key: string,
  listing: Buffer,
  fetch: (hash: string) => Promise<Buffer>,
): Promise<Program> {
  const { recipe, files } = LISTING.parse(JSON.parse(listing.toString()));
  const contents = await Promise.all(files.map(async (file) => [file.path, await fetch(file.hash)] as const));
  const program = programOf(recipe, new Map(contents));
  if (program.key !== key) throw new HarnessError('a program was damaged on its way to the worker');
  return program;
}

/** A line of JSON, then the program's output, compressed, if it ran. */
export function encodeResult(number: number, { stdout, reply, ...rest }: Run): Buffer {
  const line = Buffer.from(`${JSON.stringify({ number, reply: reply?.toString('base64'), ...rest })}\n`);
  return stdout ? Buffer.concat([line, gzipSync(stdout, { level: 1 })]) : line;
}

export function decodeResult(message: Buffer): { number: number; run: Run & { worker: string } } {
  const lineEnd = message.indexOf(10) + 1;
  const { number, reply, ...rest } = RESULT.parse(JSON.parse(message.toString('utf8', 0, lineEnd)));
  const maxOutputLength = OPTION_RANGES.outputLimit[1] * MIB;
  const stdout = lineEnd < message.length ? gunzipSync(message.subarray(lineEnd), { maxOutputLength }) : null;
  if (stdout === null && rest.failure === null) throw new HarnessError('it has neither output nor a failure');
  return { number, run: { ...rest, stdout, reply: reply === undefined ? undefined : Buffer.from(reply, 'base64') } };
}
