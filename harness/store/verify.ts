import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../support/errors.ts';
import { plural } from '../support/plural.ts';
import { MANIFEST_FILE, RESULTS_FILE, STANDINGS_FILE } from './format.ts';
import { NewerFormatError, type RunFiles, readRunFiles } from './read-run.ts';
import { currentRecords, type StoredRun, unfinishedRuns } from './stored-run.ts';
import { type Difference, Evidence } from './verify-evidence.ts';
import { recheckRuns } from './verify-runs.ts';
import { standingsDifferences } from './verify-standings.ts';

/** What `verify --json` prints. */
export interface Verification {
  readonly verified: boolean;
  readonly differences: readonly Difference[];
  /** How many teams, instances, current runs and stored files were checked, and how many runs' plans judged again. */
  readonly checked: Readonly<Record<'teams' | 'instances' | 'runs' | 'plans' | 'files', number>>;
}

/** Checks a run directory against itself, running no program. Throws only if it is not one that we can read. */
export function verifyRun(folder: string): Verification {
  const evidence = new Evidence(folder);
  const files = openIndex(folder, evidence);
  const counts = files ? checkContents(folder, files, evidence) : { teams: 0, instances: 0, runs: 0, plans: 0 };
  const { differences, filesChecked } = evidence;
  return { verified: differences.length === 0, differences, checked: { ...counts, files: filesChecked } };
}

function openIndex(folder: string, evidence: Evidence): RunFiles | undefined {
  try {
    return readRunFiles(folder);
  } catch (error) {
    const wasRun = [RESULTS_FILE, STANDINGS_FILE].some((name) => existsSync(join(folder, name)));
    if (!wasRun || !(error instanceof InputError) || error instanceof NewerFormatError) throw error;
    const file = error.message.startsWith(join(folder, RESULTS_FILE)) ? RESULTS_FILE : MANIFEST_FILE;
    const cause = existsSync(join(folder, file)) ? evidence.causeIn(error, file) : 'missing';
    evidence.report(file, `${cause}, so nothing else can be checked`);
    return undefined;
  }
}

function checkContents(folder: string, files: RunFiles, evidence: Evidence): Omit<Verification['checked'], 'files'> {
  const { manifest, history } = files;
  reportIndexDamage(folder, files, evidence);
  // An altered record still stands in for its run, so that the changed figure can be named.
  const everyRecord = [...files.altered.map(({ record }) => record), ...history];
  const run = { folder, manifest, records: currentRecords(manifest, everyRecord) };
  reportUnfinished(run, evidence);

  const { recomputed, plans } = recheckRuns(run, evidence);
  for (const { name, files: sources } of manifest.teams) {
    for (const { path, hash } of sources) evidence.require('sources', hash, `${path} of "${name}"`);
  }
  // Superseded records are kept for appeals, so their files count too.
  for (const { team, instance, input, plan, buildLog } of everyRecord) {
    evidence.require('instances', input, `the instance "${instance}"`);
    if (plan) evidence.require('plans', plan, `the output of "${team}" on "${instance}"`);
    if (buildLog) evidence.require('logs', buildLog, `the compiler's output for "${team}"`);
  }
  for (const message of standingsDifferences(recomputed)) evidence.report(STANDINGS_FILE, message);
  const runs = run.records.flat().filter(Boolean).length;
  return { teams: manifest.teams.length, instances: manifest.instances.length, runs, plans };
}

function reportIndexDamage(folder: string, files: RunFiles, evidence: Evidence): void {
  if (files.manifestAltered) evidence.report(MANIFEST_FILE, 'altered since it was written');
  if (!existsSync(join(folder, RESULTS_FILE))) evidence.report(RESULTS_FILE, 'missing');
  for (const line of files.unreadableLines) evidence.report(RESULTS_FILE, `line ${line}: damaged; it is not a record`);
  for (const { line, record } of files.altered) {
    const run = `the record of "${record.team}" on "${record.instance}"`;
    evidence.report(RESULTS_FILE, `line ${line}: ${run} was altered since it was written`);
  }
}

function reportUnfinished(run: StoredRun, evidence: Evidence): void {
  if (unfinishedRuns(run) === 0) return;
  const { teams, instances } = run.manifest;
  teams.forEach(({ name, program }, team) => {
    const owed = instances.filter((_, at) => (run.records[team][at]?.verdict ?? 'judge-error') === 'judge-error');
    if (program === null || owed.length === 0) return;
    const where = `"${owed[0].name}"${owed.length > 1 ? ` and ${plural(owed.length - 1, 'more instance')}` : ''}`;
    evidence.report(
      RESULTS_FILE,
      `the run of "${name}" on ${where} is missing or ended in judge-error, so every score is provisional`,
    );
  });
}
