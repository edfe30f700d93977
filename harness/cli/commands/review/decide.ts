import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describeChangedTotals } from '../../../report/changes-text.ts';
import { findTeamOrMember } from '../../../report/find-team.ts';
import { renderPage } from '../../../report/html/write-report.ts';
import { changesSince } from '../../../results/changes.ts';
import { type Scored, scoreForReport } from '../../../results/score-state.ts';
import { REPORT_FILE } from '../../../store/files.ts';
import { type Facts, readFacts } from '../../../store/read-facts.ts';
import { readState, stateOf } from '../../../store/state.ts';
import { setViewsAside } from '../../../store/views.ts';
import { DirectoryWriter } from '../../../store/writer.ts';
import { causeOf, InputError } from '../../../support/errors.ts';
import { someNames } from '../../../support/plural.ts';
import { writeAtomically } from '../../../support/write-file.ts';
import { acceptFindings, type Decider, ruleOnRuns } from '../../../tournament/decide.ts';
import { deciderOf } from '../../decider.ts';
import { note, warn } from '../../output.ts';
import { followPublishedGrades } from '../../published-grades.ts';

export interface DecisionFlags {
  readonly accept?: readonly string[];
  readonly reopen?: readonly string[];
  readonly rule?: string;
  readonly instance?: readonly string[];
  readonly as?: string;
  readonly reason?: string;
  readonly by?: string;
}

/** Stores one decision, and brings the directory's own views up to date with it. */
export async function decide(folder: string, flags: DecisionFlags): Promise<void> {
  const { accept, reopen = [], rule, reason } = flags;
  if (reason === undefined) throw new InputError('a decision needs --reason TEXT, which is stored with it');
  const decider = { by: deciderOf(flags), reason };
  const facts = readFacts(folder);
  const scored = scoreForReport(stateOf(facts, 'refuse'));
  const hadReport = existsSync(join(folder, REPORT_FILE));
  if (rule === undefined) {
    const request = { ...decider, ids: accept ?? reopen, accepted: accept !== undefined };
    const findings = await acceptFindings(facts.decisions, scored, request);
    note(`${accept ? 'Accepted' : 'Opened again'}: ${findings.map(({ id }) => id).join(', ')}`);
  } else await storeRuling(facts, scored, rule, { ...flags, ...decider });
  await followPublishedGrades(folder);
  if (hadReport) await rewriteReport(folder);
}

async function storeRuling(
  { folder, decisions }: Facts,
  { board, state }: Required<Scored>,
  name: string,
  { instance: instances = [], as, by, reason }: DecisionFlags & Decider,
): Promise<void> {
  if (as === undefined) throw new InputError('--rule needs --as failed, --as VALUE or --as judged');
  const team = state.teams[findTeamOrMember(state, name)];
  const ruled = await ruleOnRuns(decisions, state, { team, instances, as, by, reason });
  note(`${team.name} now counts as ${as} on ${someNames(ruled)}`);
  setViewsAside(folder, note);
  const { standings } = scoreForReport(readState(folder)).board;
  const changes = changesSince([...board.standings], standings);
  if (changes.length > 0) note(describeChangedTotals(changes));
  if (!state.settings.served) await storeStandings(folder, standings);
}

/** `verify` compares the standings with the stored ones. A `run` that holds the directory stores them when it ends. */
async function storeStandings(folder: string, standings: Scored['board']['standings']): Promise<void> {
  const writer = await DirectoryWriter.open(folder).catch((error: unknown) => {
    if (error instanceof InputError) return undefined;
    throw error;
  });
  try {
    writer?.writeStandings(standings);
  } finally {
    writer?.close();
  }
}

/** The decision is stored, so the page's failure is not the command's. */
async function rewriteReport(folder: string): Promise<void> {
  try {
    writeAtomically(join(folder, REPORT_FILE), await renderPage(scoreForReport(readState(folder))));
  } catch (error) {
    warn(`${REPORT_FILE} was not written again: ${causeOf(error)}`);
  }
}
