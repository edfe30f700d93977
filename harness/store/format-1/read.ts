// Release 1 kept one manifest, replaced by each `run`, beside its results. This reads both as today's facts.
import * as z from 'zod';
import { STUDENT } from '../../course/student.ts';
import { wasChecked } from '../../messages/verdict.ts';
import { depotFacts, depotSize } from '../../problems/depot/facts.ts';
import { FULL_POINTS } from '../../scoring/formula.ts';
import { DEFAULT_CHOICES } from '../../settings/choices.ts';
import { TABLE } from '../../settings/table.ts';
import { HASH, RESULT, type Settings, STORED_FILE, type Submission } from '../facts.ts';
import type { ResultIndex, ResultParser } from '../result-index.ts';
import { conditionsOf } from '../result-key.ts';
import { isBundlePart, programOfFormat1 } from './programs.ts';

export const MANIFEST = z.object({
  formatVersion: z.literal(1),
  harnessVersion: z.string(),
  startedAt: z.string(),
  settings: z.object({
    timeLimitSeconds: z.number(),
    memoryLimitMiB: z.number(),
    outputLimitMiB: z.number(),
    strict: z.boolean(),
    seed: z.int(),
    floor: TABLE.floor.type,
    tie: z.number().min(0).max(3),
  }),
  generation: z.int(),
  conditions: HASH,
  teams: z.array(
    z.object({
      name: z.string(),
      program: HASH.nullable(),
      language: z.string().nullable(),
      files: z.array(STORED_FILE),
      notes: z.array(z.string()),
    }),
  ),
  instances: z.array(
    z.object({
      name: z.string(),
      hash: HASH,
      centres: z.int(),
      stores: z.int(),
      bound: z.object({ upperBound: z.int(), bestProfit: z.int() }).nullable(),
    }),
  ),
  roster: z.array(STUDENT),
});

export type Manifest = z.infer<typeof MANIFEST>;
type ManifestTeam = Manifest['teams'][number];

const RECORD = RESULT.omit({ value: true, checker: true, command: true }).extend({ profit: z.int().nullable() });

export function factsOfFormat1(
  manifest: Manifest,
  results: ResultIndex,
): { settings: Settings; submissions: Map<number, Submission> } {
  const classSize = classSizeOf(manifest);
  const submissions = new Map<number, Submission>();
  for (const [position, { name, program, language, files, notes }] of manifest.teams.entries()) {
    // The roster brings back a team that had no upload. One that had only late ones needs a submission to say so.
    if (program === null && notes.join() === 'no upload') continue;
    const id = submissions.size + 1;
    const rejections = (): string[] =>
      manifest.instances.flatMap(({ hash }) => results.of(program ?? '', hash).map(({ detail }) => detail));
    submissions.set(id, {
      id,
      source: position < classSize ? 'class' : 'named',
      origin: name,
      uploader: { label: name, ids: [], name: null, team: name },
      receivedAt: null,
      sequence: null,
      markedLate: program === null,
      files: files.filter((file) => !isBundlePart(file)),
      unused: [],
      fault: program === null ? 'release 1 did not keep late uploads; give this one again with --update' : null,
      notes,
      program: program === null ? null : programOfFormat1(program, language ?? '', files, rejections),
    });
  }
  return { settings: settingsOf(manifest, [...submissions.keys()]), submissions };
}

/** Lines are never rewritten, so this reads a migrated directory's first results too. */
export function format1Results(manifest: Manifest): ResultParser {
  const conditions = conditionsOf(settingsOf(manifest, []));
  const [lenient, last] = [false, manifest.settings.strict].map((strict) => depotFacts(strict).fingerprint);
  return (fields) => {
    const { data } = RECORD.safeParse(fields);
    if (data === undefined) return undefined;
    const { profit, ...rest } = data;
    // An earlier revision's hash is today's only if it was not strict, and otherwise matches nothing.
    const isLast = data.conditions === manifest.conditions;
    return {
      ...rest,
      conditions: isLast ? conditions : data.conditions,
      checker: wasChecked(data.verdict) ? (isLast ? last : lenient) : null,
      value: profit === null ? null : String(profit),
      command: 0,
    };
  };
}

function settingsOf(manifest: Manifest, lineUp: number[]): Settings {
  const { timeLimitSeconds, memoryLimitMiB, outputLimitMiB, tie, ...rest } = manifest.settings;
  const choices = {
    timeLimit: timeLimitSeconds,
    memoryLimit: memoryLimitMiB,
    outputLimit: outputLimitMiB,
    tie: tie === FULL_POINTS ? undefined : tie,
    ...rest,
  };
  const names = Object.keys(choices) as Array<keyof typeof choices>;
  return {
    ...DEFAULT_CHOICES,
    ...choices,
    command: 1,
    startedAt: manifest.startedAt,
    harnessVersion: manifest.harnessVersion,
    chosen: names.filter((name) => choices[name] !== DEFAULT_CHOICES[name]),
    paths: {},
    problem: { ...depotFacts(choices.strict), files: [] },
    instances: manifest.instances.map(({ name, hash, centres, stores, bound }) => ({
      name,
      origin: name,
      hash,
      answer: null,
      size: depotSize(centres, stores),
      bound: bound && { limit: String(bound.upperBound), best: String(bound.bestProfit) },
    })),
    roster: manifest.roster,
    uploadLog: null,
    skipped: [],
    lineUp,
    lastSubmission: lineUp.length,
    updates: [],
    served: false,
    amended: {},
    setAside: [],
    generation: manifest.generation,
    machine: null,
    totalsBefore: null,
  };
}

/** The manifest lists a class first, by name, and then those named on the command line; it does not say which. */
function classSizeOf({ teams, roster }: Manifest): number {
  const rostered = new Set(roster.map(({ team }) => team));
  const isInClass = ({ name, program, files }: ManifestTeam, position: number): boolean => {
    if (rostered.size > 0) return rostered.has(name);
    const isBuiltIn = program !== null && files.length > 0 && files.every(isBundlePart);
    return !isBuiltIn && (position === 0 || teams[position - 1].name < name);
  };
  const firstOther = teams.findIndex((team, position) => !isInClass(team, position));
  return firstOther < 0 ? teams.length : firstOther;
}
