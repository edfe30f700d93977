import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  DECISIONS_FILE,
  MARKER_FILE,
  PAPERS_FILE,
  RESULTS_FILE,
  SETTINGS_FILE,
  STANDINGS_FILE,
  SUBMISSIONS_FILE,
} from '../store/files.ts';
import { linesOf } from '../store/journal.ts';
import { readPapers } from '../store/papers.ts';
import { type Facts, isRunDirectory, readFacts, readSettings } from '../store/read-facts.ts';
import { ALTERED } from '../store/read-lines.ts';
import { unseal } from '../store/seal.ts';
import { isScored, isUnjudged, playersOf, type State, stateOf } from '../store/state.ts';
import { plural } from '../support/plural.ts';
import { type CheckerOptions, checkAgain } from './check-again.ts';
import { type Difference, Evidence } from './evidence.ts';
import { standingsDifferences } from './standings.ts';

/** What `verify --json` prints. */
export interface Verification {
  readonly verified: boolean;
  readonly differences: readonly Difference[];
  /** How many teams, instances, current runs and stored files were checked, and how many runs' plans judged again. */
  readonly checked: Readonly<Record<'teams' | 'instances' | 'runs' | 'plans' | 'files', number>>;
}

/** Checks a run directory against itself, running no team's program. Throws only if it is not one that we can read. */
export async function verifyRun(folder: string, options: CheckerOptions = {}): Promise<Verification> {
  const evidence = new Evidence(folder);
  const facts = openFacts(folder, evidence);
  const counts = facts ? await checkContents(facts, evidence, options) : { teams: 0, instances: 0, runs: 0, plans: 0 };
  const { differences, filesChecked } = evidence;
  return { verified: differences.length === 0, differences, checked: { ...counts, files: filesChecked } };
}

function openFacts(folder: string, evidence: Evidence): Facts | undefined {
  if (!isRunDirectory(folder) && [RESULTS_FILE, STANDINGS_FILE].some((name) => existsSync(join(folder, name)))) {
    evidence.report(MARKER_FILE, 'missing, so nothing else can be checked');
    return undefined;
  }
  const facts = readFacts(folder, (file, cause) => evidence.report(file, cause));
  if (facts.settings !== undefined) return facts;
  if (evidence.differences.length === 0) evidence.report(SETTINGS_FILE, 'missing, so nothing else can be checked');
  return undefined;
}

async function checkContents(
  facts: Facts,
  evidence: Evidence,
  options: CheckerOptions,
): Promise<Omit<Verification['checked'], 'files'>> {
  if (facts.format > 1) checkJournals(facts.folder, evidence);
  if (!existsSync(facts.results.path)) evidence.report(RESULTS_FILE, 'missing');
  // An altered result still stands in for its run, so that the changed figure can be named.
  const state = stateOf(facts, 'keep');
  reportUnfinished(state, evidence);
  const { recomputed, plans } = await checkAgain(state, evidence, options);
  checkSubmissions(facts, state, evidence);
  checkResults(facts, evidence);
  checkPapers(facts.folder, evidence);
  for (const message of standingsDifferences(recomputed)) evidence.report(STANDINGS_FILE, message);
  const runs = playersOf(state).flatMap(({ results }) => results.filter(Boolean)).length;
  return { teams: state.teams.length, instances: state.instances.length, runs, plans };
}

/** Readers need only the last settings, and pass over a torn line. */
function checkJournals(folder: string, evidence: Evidence): void {
  const history = readSettings(folder, (file, cause) => evidence.report(file, cause));
  const gap = history.findIndex(({ command }, at) => command !== at + 1);
  if (gap >= 0 && evidence.differences.length === 0) evidence.report(SETTINGS_FILE, `missing revision ${gap + 1}`);
  for (const file of [SETTINGS_FILE, SUBMISSIONS_FILE, DECISIONS_FILE, PAPERS_FILE]) {
    for (const { number, bytes, ended } of linesOf(join(folder, file))) {
      if (!ended && !unseal(bytes.toString())) evidence.report(file, `line ${number}: damaged; it was cut short`);
    }
  }
}

function checkSubmissions({ submissions }: Facts, state: State, evidence: Evidence): void {
  const teams = new Map(playersOf(state).flatMap((player) => player.submissions.map(({ id }) => [id, player.name])));
  for (const { id, uploader, files, program } of submissions.values()) {
    for (const { path, hash } of [...files, ...(program?.files ?? [])])
      evidence.require('sources', hash, `${path} of "${teams.get(id) ?? uploader.label}"`);
  }
  const { uploadLog } = state.settings;
  if (uploadLog) evidence.require('sources', uploadLog.hash, `the upload log ${uploadLog.path}`);
}

/** Superseded results are kept for appeals, so they and their files count too. */
function checkResults({ results }: Facts, evidence: Evidence): void {
  for (const { line, result, altered } of results.lines()) {
    if (result === undefined) {
      evidence.report(RESULTS_FILE, `line ${line}: damaged; it is not a result`);
      continue;
    }
    const { team, instance, input, plan, reply, buildLog } = result;
    if (altered) evidence.report(RESULTS_FILE, `line ${line}: the result of "${team}" on "${instance}" was ${ALTERED}`);
    evidence.require('instances', input, `the instance "${instance}"`);
    if (plan) evidence.require('plans', plan, `the output of "${team}" on "${instance}"`);
    if (reply) evidence.require('plans', reply, `the interactor's reply to "${team}" on "${instance}"`);
    if (buildLog) evidence.require('logs', buildLog, `the compiler's output for "${team}"`);
  }
}

function checkPapers(folder: string, evidence: Evidence): void {
  for (const { hash, file, team } of readPapers(folder, (name, cause) => evidence.report(name, cause)))
    evidence.require('reports', hash, `the report ${file} of "${team}"`);
}

function reportUnfinished(state: State, evidence: Evidence): void {
  for (const { name, results } of playersOf(state).filter(isScored)) {
    const unjudged = state.instances.filter((_, at) => isUnjudged(results[at]));
    if (unjudged.length === 0) continue;
    const where = `"${unjudged[0].name}"${unjudged.length > 1 ? ` and ${plural(unjudged.length - 1, 'more instance')}` : ''}`;
    evidence.report(
      RESULTS_FILE,
      `the run of "${name}" on ${where} is missing or ended in judge-error, so every score is provisional`,
    );
  }
}
