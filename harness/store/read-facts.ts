import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { membersOf } from '../course/team-identity.ts';
import { atPath, InputError } from '../support/errors.ts';
import { DecisionLog } from './decision-log.ts';
import { RESULT, type Result, SETTINGS, type Settings, SUBMISSION, type Submission } from './facts.ts';
import { FORMAT_1_FILE, FORMAT_VERSION, MARKER_FILE, RESULTS_FILE, SETTINGS_FILE, SUBMISSIONS_FILE } from './files.ts';
import { raiseFormat } from './format.ts';
import { migrate } from './format-1/migrate.ts';
import { factsOfFormat1, format1Results, MANIFEST, type Manifest } from './format-1/read.ts';
import type { Line } from './journal.ts';
import { lockFolder } from './lock.ts';
import { ALTERED, type DamageHandler, factOn, refuseDamage, validated, wholeLinesOf } from './read-lines.ts';
import { ResultIndex } from './result-index.ts';
import { type Unsealed, unseal } from './seal.ts';

/** What a run directory holds, in today's format whichever it is stored in. */
export interface Facts {
  readonly folder: string;
  /** The last revision's, or undefined if none has begun. */
  readonly settings: Settings | undefined;
  /** By id, oldest first. */
  readonly submissions: ReadonlyMap<number, Submission>;
  readonly results: ResultIndex;
  readonly decisions: DecisionLog;
  /** The format that it is stored in. */
  readonly format: number;
}

export function isRunDirectory(folder: string): boolean {
  return existsSync(join(folder, MARKER_FILE));
}

/** The facts of a directory that is still to be made. */
export function noFacts(folder: string): Facts {
  const results = new ResultIndex(join(folder, RESULTS_FILE), parseResult);
  const decisions = new DecisionLog(folder, refuseDamage(folder));
  return { folder, settings: undefined, submissions: new Map(), results, decisions, format: FORMAT_VERSION };
}

/** Reads a run directory and writes nothing. By default it refuses edited facts, since they would be wrong grades. */
export function readFacts(folder: string, onDamage: DamageHandler = refuseDamage(folder)): Facts {
  if (!isRunDirectory(folder)) {
    const cause = existsSync(folder) ? `not a run directory: ${MARKER_FILE} is missing` : 'no such file or folder';
    throw new InputError(`${folder}: ${cause}`);
  }
  const marker = readDocument(folder, MARKER_FILE);
  const format = marker?.fields.formatVersion;
  if (typeof format === 'number' && format > FORMAT_VERSION) {
    throw new InputError(
      `${join(folder, MARKER_FILE)}: format version ${format} is newer than this depot-judge reads (${FORMAT_VERSION}); upgrade it`,
    );
  }
  const decisions = new DecisionLog(folder, onDamage, () => upgrade(folder));
  if (format !== 2 && format !== FORMAT_VERSION) {
    const manifest = validated(marker, MANIFEST, (cause) => onDamage(MARKER_FILE, cause));
    if (manifest === undefined) return noFacts(folder);
    const results = indexResults(folder, manifest);
    return { folder, ...factsOfFormat1(manifest, results), results, decisions, format: 1 };
  }
  if (marker?.altered) onDamage(MARKER_FILE, ALTERED);
  const manifest = marker?.fields.migrated
    ? validated(readDocument(folder, FORMAT_1_FILE), MANIFEST, (cause) => onDamage(FORMAT_1_FILE, cause))
    : undefined;
  // In the opposite order to their writing, so that nothing read points at what is not.
  const settings = readSettings(folder, onDamage, 1).at(0);
  const submissions = readSubmissions(folder, onDamage);
  addFormerMembers(folder, submissions);
  const results = indexResults(folder, manifest);
  if (settings === undefined && !results.isEmpty) onDamage(SETTINGS_FILE, 'missing');
  const lost = settings?.lineUp.find((id) => !submissions.has(id));
  if (lost !== undefined) onDamage(SUBMISSIONS_FILE, `missing submission ${lost}, which is in the line-up`);
  return { folder, settings, submissions, results, decisions, format };
}

/** The settings of the last so many revisions, oldest first. A format 1 directory has none on file. */
export function readSettings(folder: string, onDamage: DamageHandler, most = Number.POSITIVE_INFINITY): Settings[] {
  const lines: Line[] = [];
  for (const line of wholeLinesOf(join(folder, SETTINGS_FILE))) if (lines.push(line) > most) lines.shift();
  return lines.flatMap((line) => factOn(line, SETTINGS, SETTINGS_FILE, onDamage) ?? []);
}

async function upgrade(folder: string): Promise<void> {
  if (raiseFormat(folder)) return;
  const unlock = await lockFolder(folder);
  try {
    const facts = readFacts(folder);
    if (facts.format === 1) migrate(facts);
  } finally {
    unlock();
  }
}

function readSubmissions(folder: string, onDamage: DamageHandler): Map<number, Submission> {
  const submissions = new Map<number, Submission>();
  for (const line of wholeLinesOf(join(folder, SUBMISSIONS_FILE))) {
    const submission = factOn(line, SUBMISSION, SUBMISSIONS_FILE, onDamage);
    if (submission === undefined) continue;
    if (submission.id > submissions.size + 1 && !submissions.has(submission.id - 1))
      onDamage(SUBMISSIONS_FILE, `line ${line.number}: missing submission ${submission.id - 1}, which came before it`);
    submissions.set(submission.id, submission);
  }
  return submissions;
}

/** Release 2 stored only the team's name with a server's upload. Its members are on the roster that held at the time. */
function addFormerMembers(folder: string, submissions: Map<number, Submission>): void {
  const lacking = [...submissions.values()].filter(({ source, uploader }) => source === 'server' && !uploader.members);
  if (lacking.length === 0) return;
  // Damage to an earlier line is for `verify` to report.
  const history = readSettings(folder, () => {});
  for (const { id, uploader, ...rest } of lacking) {
    const roster = history.findLast(({ lastSubmission }) => lastSubmission < id)?.roster ?? [];
    const members = membersOf(uploader.team ?? '', roster);
    if (members.length > 0) submissions.set(id, { ...rest, id, uploader: { ...uploader, members } });
  }
}

function readDocument(folder: string, name: string): Unsealed | undefined {
  const path = join(folder, name);
  return unseal(atPath(path, () => readFileSync(path, 'utf8')));
}

function parseResult(fields: Record<string, unknown>): Result | undefined {
  return RESULT.safeParse(fields).data;
}

function indexResults(folder: string, manifest: Manifest | undefined): ResultIndex {
  const parseOld = manifest && format1Results(manifest);
  return new ResultIndex(join(folder, RESULTS_FILE), (fields) =>
    'command' in fields ? parseResult(fields) : parseOld?.(fields),
  );
}
