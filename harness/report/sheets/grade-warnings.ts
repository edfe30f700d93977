import { teamNameOf } from '../../course/student.ts';
import { english } from '../../messages/english.ts';
import { openFindings } from '../../results/findings/review.ts';
import type { Scored } from '../../results/score-state.ts';
import { trialNotes } from '../../results/trial-rules.ts';
import { describeFullMarks } from '../../scoring/full-marks.ts';
import { teamsLeftOut } from '../../store/state.ts';
import { foldName } from '../../support/fold-name.ts';
import { plural, someNames } from '../../support/plural.ts';
import { didYouMean } from '../../support/suggest.ts';
import { findingLine } from '../findings-text.ts';
import type { Grade } from './grades.ts';

/** What to look at before handing in the program's grades, a line each. */
export function gradeWarnings(scored: Required<Scored>, grades: readonly Grade[]): string[] {
  const { board, state } = scored;
  const { ignore } = state.settings;
  return [
    ...trialNotes(scored).map(english),
    ...(board.rules.formula === null ? [] : [describeFullMarks(board.fullMarks)]),
    ...(ignore.length > 0 ? [`left out by "ignore": ${ignore.join(', ')}`] : []),
    ...teamWarnings(scored, grades),
    ...openFindings(scored).map(findingLine),
  ];
}

export function unmarkedWarnings(grades: readonly Grade[]): string[] {
  const unmarked = grades.filter(({ report }) => report === null).map(({ id }) => id);
  const count = plural(unmarked.length, 'student has', 'students have');
  return unmarked.length > 0 ? [`${count} no report mark, and so no total: ${someNames(unmarked)}`] : [];
}

function teamWarnings({ state }: Required<Scored>, grades: readonly Grade[]): string[] {
  const graded = new Set(grades.map(({ entrant }) => entrant));
  const unrostered = state.teams
    .filter(({ name, submission }) => submission && !graded.has(name))
    .map(({ name }) => name);
  const leftOut = new Set(teamsLeftOut(state).map(foldName));
  const lines = [...new Map(grades.map((grade) => [teamNameOf(grade), grade]))].flatMap(([name, grade]) => {
    if (leftOut.has(foldName(name))) return [];
    if (grade.entrant !== undefined) return grade.teamFlags.length > 0 ? `${name}: ${grade.teamFlags.join('; ')}` : [];
    if (grade.team === '') return `${grade.id} has no team and no upload, so the program score is blank`;
    const hint = didYouMean(name, unrostered) || '; `run --roster` gives a team with no upload its 0';
    return `team "${name}" is not in this run, so its program score is blank${hint}`;
  });
  if (unrostered.length === 0) return lines;
  const { valueName } = state.settings.problem;
  const effect =
    state.settings.formula === undefined ? `${valueName}s count in z0 and z1` : 'results count in the scores';
  return [...lines, `not on the roster, but their ${effect}: ${someNames(unrostered)}`];
}
