import type { MarkEntry } from '../../../course/mark-book.ts';
import { findTeamOrMember } from '../../../report/find-team.ts';
import { describeMarks, markRows } from '../../../report/grades/marks-text.ts';
import { papersToMark } from '../../../store/marking.ts';
import { readFacts } from '../../../store/read-facts.ts';
import { readState, type State, stateOf } from '../../../store/state.ts';
import { setMarkedViewsAside } from '../../../store/views.ts';
import { InputError } from '../../../support/errors.ts';
import { foldName } from '../../../support/fold-name.ts';
import { plural } from '../../../support/plural.ts';
import { markDecision, markEntryFor } from '../../../tournament/mark.ts';
import { deciderOf } from '../../decider.ts';
import { readGivenMarks } from '../../mark-files.ts';
import { note, print, printJson } from '../../output.ts';
import { followPublishedGrades } from '../../published-grades.ts';

export interface MarkFlags {
  readonly give?: readonly string[];
  readonly comment?: string;
  readonly student?: string;
  readonly marks?: readonly string[];
  readonly encoding?: string;
  readonly by?: string;
  readonly json?: boolean;
}

export async function mark(folder: string, name: string | undefined, flags: MarkFlags): Promise<void> {
  const facts = readFacts(folder);
  const state = stateOf(facts, 'refuse');
  const team = name === undefined ? undefined : state.teams[findTeamOrMember(state, name)].name;
  const entries = await entriesFrom(state, name, team, flags);
  const papers = papersToMark(state);
  const by = deciderOf(flags);
  const decisions = entries.flatMap(
    (entry) => markDecision(state, entry, { by, paper: papers.get(entry.team)?.hash ?? null }) ?? [],
  );
  for (const decision of decisions) await facts.decisions.add(decision);
  if (entries.length > 0)
    note(decisions.length > 0 ? `Stored ${plural(decisions.length, 'change')}` : 'Those marks are stored already');
  if (decisions.length > 0) {
    setMarkedViewsAside(folder, note);
    await followPublishedGrades(folder);
  }
  const now = decisions.length > 0 ? readState(folder) : state;
  const rows = markRows(now).filter((row) => row.team === (team ?? row.team));
  if (flags.json) printJson({ marks: rows });
  else print(describeMarks(rows, now.settings));
}

/** Everything is checked before anything is stored. */
async function entriesFrom(
  state: State,
  name: string | undefined,
  team: string | undefined,
  flags: MarkFlags,
): Promise<MarkEntry[]> {
  const { give, comment, student, marks, encoding } = flags;
  if (marks !== undefined) {
    if (team !== undefined) throw new InputError('--marks names the teams itself; leave the team out');
    const entries = await readGivenMarks(state, state.settings.roster, { marks, encoding });
    return entries.map((entry) => markEntryFor(state, entry));
  }
  if ((give ?? comment) === undefined) {
    if (student !== undefined) throw new InputError('--student needs --give or --comment');
    return [];
  }
  if (name === undefined || team === undefined) throw new InputError('name the team to mark, after the run directory');
  if (student === undefined && foldName(name) !== foldName(team))
    throw new InputError(
      `"${name}" is a member of "${team}"; name the team, and add --student ${name} to mark only them`,
    );
  const given = (give ?? []).map(parseMark);
  if (new Set(given.map(([criterion]) => criterion)).size < given.length)
    throw new InputError('a criterion is given twice; keep one');
  return [markEntryFor(state, { team, student, marks: Object.fromEntries(given), comment })];
}

function parseMark(written: string): [string, number | null] {
  const [, criterion, points] = /^(.+)=\s*(-?\d+(?:\.\d+)?)?\s*$/.exec(written) ?? [];
  if (criterion === undefined)
    throw new InputError(`--give ${written}: expected a criterion and its points, such as design=8.5`);
  return [criterion.trim(), points === undefined ? null : Number(points)];
}
