import { foldName, type Student } from '../../course/roster.ts';
import { PROGRAM_POINTS, REPORT_POINTS, scaledToCourse } from '../../scoring/scaling.ts';
import { settle } from '../../scoring/score-values.ts';
import { InputError } from '../../support/errors.ts';
import { plural, someNames } from '../../support/plural.ts';
import { didYouMean } from '../../support/suggest.ts';
import { caveatsOf } from '../../tournament/caveats.ts';
import { rulesWith, type Scored } from '../../tournament/results.ts';
import { provisionalReasons } from '../leaderboard-notes.ts';
import { type Sheet, sheetOf } from './sheet.ts';

/** A figure that is not known is null, and a flag says why. */
interface Grade extends Student {
  /** The team's name in the run, if it is there. */
  readonly entrant: string | undefined;
  readonly raw: number | null;
  readonly program: number | null;
  readonly report: number | null;
  readonly flags: readonly string[];
}

interface Gradebook {
  readonly sheet: Sheet;
  /** What to look at before handing it in. */
  readonly warnings: readonly string[];
}

/** A row for each student, in the roster's order. `marks` are by student id. */
export function gradebookOf(
  { board, state }: Required<Scored>,
  roster: readonly Student[],
  marks: ReadonlyMap<string, number>,
): Gradebook {
  const reasons = provisionalReasons({ board, state });
  if (reasons.length > 0) {
    throw new InputError(`${state.folder}: no gradebook while the scores are provisional: ${reasons.join(' ')}`);
  }
  const caveats = caveatsOf(state);
  const { outOf } = board;
  const totals = new Map(board.standings.map(({ team, total }) => [team, total]));
  const grades = roster.map((student): Grade => {
    const entrant = entrantOf(student.team, board.teams);
    const raw = entrant === undefined ? null : (totals.get(entrant) ?? null);
    const report = marks.get(student.id) ?? null;
    const flags = [
      entrant === undefined && 'team not in this run',
      state.teams.find(({ name }) => name === entrant)?.absence ?? (false as const),
      ...caveats,
      report === null && 'report mark missing',
    ].filter((flag) => flag !== false);
    return { ...student, entrant, raw, program: raw === null ? null : scaledToCourse(raw, outOf), report, flags };
  });
  if (grades.every(({ entrant }) => entrant === undefined)) {
    throw new InputError(
      `${state.folder}: none of its teams (${someNames(board.teams)}) is on the roster; ` +
        'if uploads are named by student, give the roster to the run command too',
    );
  }
  return {
    sheet: gradeSheet(grades, outOf),
    warnings: [...caveats, ...changedRules({ board, state }), ...warningsOf(grades, board.teams)],
  };
}

/** Teams have seen the run's own standings, and `verify` vouches only for those. */
function changedRules({ board, state: { settings } }: Required<Scored>): string[] {
  const [used, announced] = [board.rules, rulesWith(settings.problem, settings, {})].map((rules) => ({
    floor: rules.floor,
    tie: settle(rules).tie,
    formula: rules.formula ?? 'none',
    'full-marks': rules.fullMarks ?? 'none',
  }));
  return (['floor', 'tie', 'formula', 'full-marks'] as const)
    .filter((rule) => used[rule] !== announced[rule])
    .map((rule) => `graded with --${rule} ${used[rule]}, but the run's standings used --${rule} ${announced[rule]}`);
}

/** Letter case may differ between a roster and a folder's name, unless that leaves a choice. */
function entrantOf(team: string, entrants: readonly string[]): string | undefined {
  const alike = entrants.filter((entrant) => foldName(entrant) === foldName(team));
  return alike.length === 1 ? alike[0] : alike.find((entrant) => entrant === team);
}

function gradeSheet(grades: readonly Grade[], outOf: number): Sheet {
  const decimals = 2;
  return sheetOf('Gradebook', grades, [
    { title: 'student id', value: ({ id }) => id },
    { title: 'name', value: ({ name }) => name },
    { title: 'team', value: ({ team }) => team },
    outOf !== PROGRAM_POINTS && { title: `raw / ${outOf}`, decimals, value: ({ raw }) => raw },
    { title: `program / ${PROGRAM_POINTS}`, decimals, value: ({ program }) => program },
    { title: `report / ${REPORT_POINTS}`, decimals, value: ({ report }) => report },
    {
      title: `total / ${PROGRAM_POINTS + REPORT_POINTS}`,
      decimals,
      value: ({ program, report }) => (program === null || report === null ? null : program + report),
    },
    { title: 'flags', value: ({ flags }) => flags.join('; ') },
  ]);
}

function warningsOf(grades: readonly Grade[], entrants: readonly string[]): string[] {
  const unmarked = grades.filter(({ report }) => report === null).map(({ id }) => id);
  const absent = new Set(grades.filter(({ entrant }) => entrant === undefined).map(({ team }) => team));
  const unrostered = entrants.filter((name) => !grades.some(({ entrant }) => entrant === name));
  return [
    ...[...absent].map((team) => {
      const hint = didYouMean(team, unrostered) || '; `run --roster` gives a team with no upload its 0';
      return `team "${team}" is not in this run, so its program score is blank${hint}`;
    }),
    unrostered.length > 0 && `not on the roster, but their profits count in z0 and z1: ${someNames(unrostered)}`,
    unmarked.length > 0 &&
      `${plural(unmarked.length, 'student has', 'students have')} no report mark, and so no total: ${someNames(unmarked)}`,
  ].filter((warning) => warning !== false);
}
