// Storing marks, for the command line and the server alike.
import { isDeepStrictEqual } from 'node:util';
import { LONGEST_COMMENT, type MarkEntry, type Marking, withMarking } from '../course/mark-book.ts';
import { studentsById } from '../course/roster-index.ts';
import { criteriaOf, pointsByCriterion, type RubricSettings } from '../course/rubric.ts';
import { teamNameOf } from '../course/student.ts';
import { membersOf } from '../course/team-identity.ts';
import type { NewDecision } from '../store/decisions.ts';
import { storedMarks } from '../store/marking.ts';
import type { State } from '../store/state.ts';
import { InputError } from '../support/errors.ts';
import { foldName } from '../support/fold-name.ts';
import { someNames } from '../support/plural.ts';
import { didYouMean } from '../support/suggest.ts';

export interface MarkRequest extends Marking {
  /** One of the state's teams. */
  readonly team: string;
  readonly student?: string | undefined;
}

/** Checks what a marker gives against the rubric and the team. Throws an `InputError` for a mistake. */
export function markEntryFor({ settings }: Pick<State, 'settings'>, request: MarkRequest): MarkEntry {
  const { team, whole, excused } = request;
  const comment = request.comment?.replace(/\r\n?/g, '\n').trim();
  if (comment !== undefined && comment.length > LONGEST_COMMENT)
    throw new InputError(`the comment for "${team}" has ${comment.length} characters; the most is ${LONGEST_COMMENT}`);
  const given = Object.entries(request.marks).map(([name, points]) => checkedMark(name, points, settings));
  const marks = Object.fromEntries(given);
  if (Object.keys(marks).length < given.length) throw new InputError('a criterion is given twice; keep one');
  const student = request.student === undefined ? undefined : memberCalled(request.student, team, settings);
  return { team, members: membersOf(team, settings.roster), student, marks, whole, excused, comment };
}

/** Undefined if it would change nothing. `paper` is the hash of the one that the marker read. */
export function markDecision(
  state: Pick<State, 'settings' | 'decisions'>,
  entry: MarkEntry,
  { by, paper }: { readonly by: string; readonly paper: string | null },
): NewDecision | undefined {
  const book = storedMarks(state);
  const sheet = book.sheetOf(entry.team, entry.student);
  const last = book.entriesOf(entry.team, entry.student).at(-1);
  const outOf = pointsByCriterion(state.settings);
  // Giving the same marks to a newer paper, or under a newer rubric, says that they still hold.
  const isCurrent = last === undefined || (last.paper === paper && isDeepStrictEqual(last.outOf, outOf));
  const isSame = isCurrent && isDeepStrictEqual(withMarking(sheet, entry), sheet);
  return isSame ? undefined : { kind: 'mark', by, paper, outOf, ...entry };
}

function checkedMark(written: string, points: number | null, settings: RubricSettings): [string, number | null] {
  const criteria = criteriaOf(settings);
  const criterion = criteria.find(({ name }) => foldName(name) === foldName(written));
  if (criterion === undefined) {
    const names = criteria.map(({ name }) => name);
    const hint =
      names.length === 0 ? '; report-points is 0' : didYouMean(written, names) || `; there are ${someNames(names)}`;
    throw new InputError(`there is no criterion "${written}"${hint}`);
  }
  if (points !== null && !(points >= 0 && points <= criterion.points))
    throw new InputError(`the mark for ${criterion.name}, ${points}, is outside 0 to ${criterion.points}`);
  return [criterion.name, points];
}

function memberCalled(id: string, team: string, { roster }: State['settings']): string {
  const member = studentsById(id, roster).find((student) => foldName(teamNameOf(student)) === foldName(team));
  if (member) return member.id;
  const members = membersOf(team, roster);
  throw new InputError(
    `"${id}" is not in team "${team}"${members.length > 0 ? `, which has ${someNames(members)}` : ''}`,
  );
}
