import { resolve } from 'node:path';
import { exceptionMessage } from '../../course/exceptions.ts';
import { teamNameOf } from '../../course/student.ts';
import { english } from '../../messages/english.ts';
import { message } from '../../messages/message.ts';
import { provisionalTexts } from '../../report/leaderboard-notes.ts';
import { openFindings } from '../../results/findings/review.ts';
import { samplesOf } from '../../store/samples.ts';
import { playersOf } from '../../store/state.ts';
import { groupBy } from '../../support/group-by.ts';
import { someNames } from '../../support/plural.ts';
import type { Classroom } from '../classroom.ts';
import { counts } from '../judging/snapshot.ts';
import type { JudgeError, Me, StaffTeam, StaffView, SubmissionList } from '../shared/api.ts';
import { courseView, foldersOf, momentOf, paperView } from './course-view.ts';
import { summaryOf } from './submission-view.ts';

const PAGE_LENGTH = 50;

export function staffView(classroom: Classroom, me: Me): StaffView {
  const { graded, queue, settings, warnings, moves } = classroom;
  const now = graded.now();
  const waiting = queue.waiting();
  const unfinished = now.unfinished;
  const reasons = unfinished > 0 ? [message('provisional.unjudged', { count: unfinished })] : provisionalTexts(now);
  const samples = samplesOf(settings);
  return {
    course: courseView(now),
    findings: openFindings(now),
    warnings: warnings.newestFirst().map(({ at, ...warning }) => ({ ...warning, clock: momentOf(at, settings).clock })),
    queueLength: waiting.length,
    queue: waiting
      .slice(0, PAGE_LENGTH)
      .flatMap(({ id }) => now.owned.get(id) ?? [])
      .map((owned) => summaryOf(classroom, me, owned)),
    teams: staffTeams(classroom),
    teamless: settings.formTeams ? settings.roster.filter(({ team }) => team === '').length : 0,
    judgeErrors: judgeErrors(classroom),
    instances: now.state.instances.map(({ name }) => ({ name, sample: samples.has(name) })),
    folders: Object.values(foldersOf(settings)).flatMap((folder) => (folder ? resolve(folder) : [])),
    changes: moves.latest,
    provisional: reasons.map((reason) => `${unfinished > 0 ? 'Provisional: ' : ''}${english(reason)}`),
    provisionalTexts: reasons,
  };
}

/** Newest first. An empty `team` means every team. */
export function submissionList(classroom: Classroom, me: Me, team: string, page: number): SubmissionList {
  const all = [...classroom.live.now().owned.values()]
    .filter((owned) => team === '' || owned.team.name === team)
    .sort((a, b) => b.submission.id - a.submission.id);
  return {
    pages: Math.ceil(all.length / PAGE_LENGTH),
    submissions: all
      .slice((page - 1) * PAGE_LENGTH, page * PAGE_LENGTH)
      .map((owned) => summaryOf(classroom, me, owned)),
  };
}

export function staffTeams(classroom: Classroom): StaffTeam[] {
  const { graded, settings } = classroom;
  const papers = classroom.papersByTeam();
  const { board, state } = graded.now();
  const teams = new Map(state.teams.map((team) => [team.name, team]));
  const students = groupBy(settings.roster, teamNameOf);
  return board.standings.map(({ team, rank, total }) => {
    const { submissions = [], submission, exception = null } = teams.get(team) ?? {};
    const [first] = papers.get(team) ?? [];
    const report =
      first === undefined ? 'none' : paperView(first, settings, exception ?? undefined).late ? 'late' : 'on time';
    const members = (students.get(team) ?? []).map(({ id, name }) => ({ id, name }));
    const decision = exceptionMessage(exception ?? {}, board.outOf);
    return {
      team,
      members,
      rank,
      total,
      uploads: submissions.length,
      counted: submission?.id ?? null,
      report,
      exception,
      decision,
    };
  });
}

/** The first of each submission, beginning with those that count. */
function judgeErrors({ graded }: Classroom): JudgeError[] {
  const { state, owned } = graded.now();
  const counted = playersOf(state)
    .filter(({ results }) => results.some((result) => result?.verdict === 'judge-error'))
    .flatMap(({ submission }) => submission?.id ?? []);
  return [...new Set([...counted, ...graded.withJudgeErrors()])]
    .slice(0, PAGE_LENGTH)
    .flatMap((id) => owned.get(id) ?? [])
    .flatMap((each) => {
      const results = graded.resultsOf(each);
      const failed = state.instances.filter((_, at) => results[at]?.verdict === 'judge-error').map(({ name }) => name);
      const first = results.find((result) => result?.verdict === 'judge-error');
      if (first === undefined) return [];
      const detail = [first.detail, first.staffDetail].filter(Boolean).join(': ');
      return {
        id: each.submission.id,
        team: each.team.name,
        instance: someNames(failed),
        instances: failed,
        counts: counts(each),
        detail,
      };
    });
}
