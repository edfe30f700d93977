import { criteriaOf } from '../../../course/rubric.ts';
import { membersOf } from '../../../course/team-identity.ts';
import { papersToMark, storedMarks } from '../../../store/marking.ts';
import type { State } from '../../../store/state.ts';
import { foldName } from '../../../support/fold-name.ts';
import { someNames } from '../../../support/plural.ts';
import type { Doubt, Rule } from '../rule.ts';
import { command } from '../wording.ts';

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
        message: `The report of ${team} that counts is not the one that ${last.by} marked.`,
        remedy: 'Read it on the marking page, and save its marks again.',
      },
    ];
  });
}

function outsideRubric({ settings, teams, folder }: State, book: Book): Doubt[] {
  const most = new Map(criteriaOf(settings).map(({ name, points }) => [foldName(name), points]));
  const isOutside = (team: string, student?: string): boolean => {
    const { marks, whole = 0 } = book.sheetOf(team, student);
    const isLost =
      [...marks.keys()].some((name) => !most.has(name)) && ![...most.keys()].every((name) => marks.has(name));
    return (
      isLost ||
      whole > settings.reportPoints ||
      [...marks].some(([name, points]) => points > (most.get(name) ?? points))
    );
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
      message: `The marks of ${someNames(names)} were given under another rubric: a criterion is gone, or is now worth less than its mark.`,
      remedy: `Put the rubric back, or mark them again on the marking page or with ${command('mark', folder, names[0], '--give', 'CRITERION=POINTS')}`,
    },
  ];
}
