// What there is to mark in a directory, and what has been marked.
import { reportDueAt } from '../course/lateness.ts';
import { MarkBook, type MarkEntry } from '../course/mark-book.ts';
import type { Student } from '../course/student.ts';
import { groupBy } from '../support/group-by.ts';
import { type Decision, type DecisionOf, decisionsOf } from './decisions.ts';
import { type Paper, readPapers, teamOfPaper } from './papers.ts';
import type { Player, State } from './state.ts';
import { papersWithOwners } from './team-changes.ts';

type Marked = Pick<State, 'settings' | 'decisions'>;

export function storedMarks({ settings, decisions }: Marked): MarkBook<DecisionOf<'mark'>> {
  return new MarkBook(decisionsOf(decisions, 'mark'), settings.roster, settings);
}

/** The stored marks with others on top, which a file gives for one report only. */
export function marksWith(
  { settings, decisions }: Marked,
  roster: readonly Student[],
  given: readonly MarkEntry[],
): MarkBook {
  return new MarkBook([...decisionsOf(decisions, 'mark'), ...given], roster, settings);
}

/** By team: its last paper on time, or else its last late one. */
export function papersToMark(state: State, stored: readonly Paper[] = readPapers(state.folder)): Map<string, Paper> {
  const { settings, decisions, teams } = state;
  const byTeam = groupBy(papersWithOwners(stored, decisions), (paper) => teamOfPaper(paper, settings.roster));
  return new Map(
    teams.flatMap(({ name, exception }): Array<[string, Paper]> => {
      const papers = byTeam.get(name) ?? [];
      const paper = papers.findLast((each) => !isPaperLate(each, settings, exception)) ?? papers.at(-1);
      return paper ? [[name, paper]] : [];
    }),
  );
}

export function isPaperLate(
  { receivedAt }: Paper,
  settings: State['settings'],
  exception: Player['exception'],
): boolean {
  return Date.parse(receivedAt) > (reportDueAt(settings, exception) ?? Number.POSITIVE_INFINITY);
}

/** The publication that is in force, if one is. */
export function publicationOf(decisions: readonly Decision[]): DecisionOf<'publication'> | undefined {
  const last = decisionsOf(decisions, 'publication').at(-1);
  return last?.grades ? last : undefined;
}

/**
 * Whether a team may be shown the final round. One that can still hand in a late upload that counts would fit its program
 * to what it saw, so it waits for the grades.
 */
export function maySeeFinals({ round, settings, decisions }: State, { isWaiting, exception }: Player): boolean {
  if (round !== 'final' || isWaiting) return false;
  return !settings.served || !takesLateUploads(exception) || publicationOf(decisions) !== undefined;
}

export function takesLateUploads(exception: Player['exception']): boolean {
  return exception?.late === 'allowed' && exception.upload === undefined;
}
