import type { MarkEntry, ReportMarks } from '../../course/mark-book.ts';
import { type Student, teamNameOf } from '../../course/student.ts';
import { currentTeam, membersOf } from '../../course/team-identity.ts';
import { openFindings } from '../../results/findings/review.ts';
import type { Scored } from '../../results/score-state.ts';
import { isTrial } from '../../results/trial-rules.ts';
import { scaledToCourse } from '../../scoring/scaling.ts';
import { isPaperLate, marksWith, papersToMark } from '../../store/marking.ts';
import { type State, teamsLeftOut } from '../../store/state.ts';
import { InputError } from '../../support/errors.ts';
import { foldName } from '../../support/fold-name.ts';
import { someNames } from '../../support/plural.ts';
import { provisionalReasons } from '../leaderboard-notes.ts';
import { findingFlags } from './finding-flags.ts';
import { teamFlags } from './team-flags.ts';

/** A figure that is not known is null, and a flag says why. */
interface TeamGrade {
  /** The team's name in the tournament, if it is there. */
  readonly entrant: string | undefined;
  /** The total in the standings. */
  readonly raw: number | null;
  readonly program: number | null;
  /** Points of the grade, from the team's exception. */
  readonly bonus: number;
  readonly teamFlags: readonly string[];
}

export interface Grade extends Student, TeamGrade, ReportMarks {
  readonly total: number | null;
  /** The team's, the tournament's and the student's own. */
  readonly flags: readonly string[];
}

/** Each student's grade, in the roster's order. `given` go over the stored marks. */
export function gradesOf(
  scored: Required<Scored>,
  roster: readonly Student[],
  given: readonly MarkEntry[] = [],
): Grade[] {
  const { board, state } = scored;
  if (roster.length === 0) throw new InputError(`${state.folder}: it was run without a roster; give --roster FILE`);
  const reasons = provisionalReasons(scored);
  if (reasons.length > 0) {
    throw new InputError(`${state.folder}: no gradebook while the scores are provisional: ${reasons.join(' ')}`);
  }
  requireSameTeams(state, roster);
  const teams = teamGrades(scored);
  const book = marksWith(state, roster, given);
  const leftOut = new Set(teamsLeftOut(state).map(foldName));
  const findings = openFindings(scored);
  const trial = isTrial(scored) && 'TRIAL rules';
  const grades = roster.map((student): Grade => {
    const key = foldName(teamNameOf(student));
    // A team whose upload is only out of the line-up has done nothing to earn a 0.
    const team = leftOut.has(key)
      ? ungraded('its upload is left out of the line-up')
      : (teams.get(key) ?? ungraded(student.team === '' ? 'no upload' : 'team not in this run'));
    const marks = book.marksOf(teamNameOf(student), student.id);
    const { report } = marks;
    const total = team.program === null || report === null ? null : team.program + report + team.bonus;
    const flags = [
      student.team === '' && 'no team',
      ...team.teamFlags,
      trial,
      ...findingFlags(findings, team.entrant ?? teamNameOf(student)),
      report !== null &&
        report !== (book.marksOf(teamNameOf(student)).report ?? report) &&
        "report mark differs from the team's",
      report === null && 'report mark missing',
    ];
    return { ...student, ...team, ...marks, total, flags: flags.filter((flag) => flag !== false) };
  });
  if (leftOut.size > 0 || grades.some(({ entrant }) => entrant !== undefined)) return grades;
  if (state.settings.formTeams && board.teams.length === 0)
    throw new InputError(`${state.folder}: no student has made a team yet, so there is nothing to grade`);
  throw new InputError(
    `${state.folder}: none of its teams (${someNames(board.teams)}) is on the roster; ` +
      'if uploads are named by student, give the roster to the run command too',
  );
}

/** Grades are looked up by team name, so a roster that was renumbered since the run would give them to other people. */
function requireSameTeams({ folder, settings }: State, roster: readonly Student[]): void {
  if (roster === settings.roster) return;
  for (const name of new Set(roster.map(teamNameOf))) {
    const [played, listed] = [membersOf(name, settings.roster), membersOf(name, roster)];
    const playedAs = currentTeam({ name, members: listed }, settings.roster);
    if (played.length === 0 || playedAs === undefined || foldName(playedAs) === foldName(name)) continue;
    throw new InputError(
      `${folder}: team "${name}" played as ${someNames(played)}, but this roster has ${someNames(listed)} in it; ` +
        `give the roster to \`run --out ${folder}\` first`,
    );
  }
}

/** By folded name, since letter case may differ between a roster and a folder's name. */
function teamGrades({ board, state }: Required<Scored>): Map<string, TeamGrade> {
  const totals = new Map(board.standings.map(({ team, total }) => [team, total]));
  const scaled = (raw: number): number => scaledToCourse(raw, board.outOf, state.settings.programPoints);
  const papers = state.settings.reportDeadline === undefined ? undefined : papersToMark(state);
  return new Map(
    state.teams.map((team, index) => {
      const [raw, deducted] = [totals.get(team.name) ?? 0, board.deducted[index]];
      const flags = teamFlags(team, {
        earned: scaled(raw + deducted),
        deducted: scaled(deducted),
        scores: board.scores[index],
      });
      const paper = papers?.get(team.name);
      if (paper && isPaperLate(paper, state.settings, team.exception)) flags.push('late report');
      if (raw < 0) flags.push('below 0');
      if (raw > board.outOf) flags.push('above full marks');
      return [
        foldName(team.name),
        { entrant: team.name, raw, program: scaled(raw), bonus: team.exception?.bonus ?? 0, teamFlags: flags },
      ];
    }),
  );
}

function ungraded(flag: string): TeamGrade {
  return { entrant: undefined, raw: null, program: null, bonus: 0, teamFlags: [flag] };
}
