import { pointsByCriterion } from '../../../course/rubric.ts';
import { membersOf } from '../../../course/team-identity.ts';
import { message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import { papersToMark, storedMarks } from '../../../store/marking.ts';
import type { State } from '../../../store/state.ts';
import { foldName } from '../../../support/fold-name.ts';
import { addPoints } from '../../../support/sum.ts';
import type { Doubt, Rule } from '../rule.ts';

type Book = ReturnType<typeof storedMarks>;

/** Every mark was given for the report that counts, under the rubric that holds. */
export const outdatedMarks: Rule = ({ state }) => {
  if (!state.decisions.some(({ kind }) => kind === 'mark')) return [];
  const book = storedMarks(state);
  return [...replacedPapers(state, book), ...outsideRubric(state, book)];
};

function replacedPapers(state: State, book: Book): Doubt[] {
  return [...papersToMark(state)].flatMap(([team, { hash }]): Doubt[] => {
    const last = book.entriesOf(team).at(-1);
    if (last === undefined || last.paper === hash) return [];
    return [
      {
        code: 'report-replaced',
        level: 'decide',
        teams: [team],
        facts: [team, hash],
        message: message('finding.report-replaced', { team, by: last.by }),
        remedy: (to) => message('remedy.report-replaced', { page: to.markingPage(team) }),
      },
    ];
  });
}

function outsideRubric({ settings, teams }: State, book: Book): Doubt[] {
  const most = new Map(Object.entries(pointsByCriterion(settings)));
  const isOutside = (team: string, student?: string): boolean => {
    const { marks, whole } = book.sheetOf(team, student);
    const isLost =
      [...marks.keys()].some((name) => !most.has(name)) && ![...most.keys()].every((name) => marks.has(name));
    const entries = book.entriesOf(team, student);
    const isRescaled = (name: string): boolean => {
      const given = entries.findLast((entry) => Object.keys(entry.marks).some((written) => foldName(written) === name));
      return most.has(name) && given?.outOf[name] !== most.get(name);
    };
    const wholeOutOf = entries.findLast((entry) => entry.whole !== undefined)?.outOf ?? {};
    const isWholeRescaled = whole !== undefined && addPoints(Object.values(wholeOutOf)) !== settings.reportPoints;
    return isLost || isWholeRescaled || [...marks.keys()].some(isRescaled);
  };
  const names = teams
    .map(({ name }) => name)
    .filter((team) => isOutside(team) || membersOf(team, settings.roster).some((id) => isOutside(team, id)));
  if (names.length === 0) return [];
  return [
    {
      code: 'rubric-changed',
      level: 'decide',
      teams: names,
      facts: [names, [...most]],
      message: message('finding.rubric-changed', { teams: firstNames(names) }),
      remedy: (to) => message('remedy.rubric-changed', { step: to.mark(names[0]) }),
    },
  ];
}
