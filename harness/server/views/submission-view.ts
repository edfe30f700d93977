import { instantReader } from '../../course/lateness.ts';
import { english } from '../../messages/english.ts';
import { because, reasonOf } from '../../messages/explained.ts';
import { message } from '../../messages/message.ts';
import { taskOf } from '../../problems/tasks/tasks.ts';
import { mayBeDiagnosed } from '../../replay/crash.ts';
import { groupScores } from '../../results/group-scores.ts';
import { judgedRunOf } from '../../results/results.ts';
import { readBlob } from '../../store/blobs.ts';
import { notesOnAnswers } from '../../store/counted-uploads.ts';
import { samplesOf } from '../../store/samples.ts';
import type { Classroom } from '../classroom.ts';
import { counts, type Owned, type Snapshot } from '../judging/snapshot.ts';
import type { Me, RunView, SubmissionSummary, SubmissionView } from '../shared/api.ts';
import { isStaff } from '../shared/roles.ts';
import { comparesTeams } from '../task/scoring-rule.ts';
import { exceptionText, isLate, momentOf, nameOf } from './course-view.ts';
import { finalResultsOf } from './final-view.ts';
import { reasonForStudents } from './secret-detail.ts';

/** The results that this reader sees. A student's may be frozen. */
export function snapshotFor({ live }: Classroom, me: Me): Snapshot {
  return isStaff(me) ? live.now() : live.forStudents();
}

export function summaryOf(classroom: Classroom, me: Me, owned: Owned): SubmissionSummary {
  const { settings, live, queue } = classroom;
  const { submission, team } = owned;
  const { id, uploader, files, receivedAt } = submission;
  const isBaseline = submission.source === 'baseline';
  const place = queue.placeOf(id);
  const outcome = place === undefined ? live.outcomeOf(owned) : undefined;
  const status = outcome ? 'done' : place === 'running' ? 'running' : 'queued';
  return {
    id,
    team: team.name,
    member: uploader.name ?? uploader.label,
    memberName: uploader.name ?? nameOf(uploader.label, settings),
    file: files.map(({ path }) => path).join(', '),
    received: receivedAt === null ? null : momentOf(instantReader(settings.timezone ?? null)(receivedAt), settings),
    late: isLate(settings, team.exception)(submission),
    counts: counts(owned) && !isBaseline,
    ...(isBaseline && { isBaseline }),
    status,
    place: status !== 'queued' ? null : typeof place === 'number' ? place : queue.waiting().length + 1,
    total: outcome && !isBaseline ? snapshotFor(classroom, me).totalOf(team.name, outcome) : null,
  };
}

export function submissionView(classroom: Classroom, me: Me, owned: Owned): SubmissionView {
  const { settings, live, folder } = classroom;
  const { instances } = live.now().state;
  const snapshot = snapshotFor(classroom, me);
  const summary = summaryOf(classroom, me, owned);
  const results = live.resultsOf(owned);
  const { scores } = snapshot.scoreOf(summary.team, results);
  const samples = samplesOf(settings);
  const isOpen = (name: string): boolean => isStaff(me) || samples.has(name);

  const submission = classroom.tournament.directory.submissions.get(summary.id) ?? owned.submission;
  const { program } = submission;
  // One crash is explained, on an instance that the reader can see if there is one.
  const crashed = instances.filter((_, at) => results[at] && mayBeDiagnosed(results[at].verdict));
  const explained = crashed.find(({ name }) => isOpen(name)) ?? crashed.at(0);
  const itsResult = explained && results[instances.indexOf(explained)];
  const crash = program && explained && itsResult ? classroom.crashes.of(program, explained, itsResult) : null;

  const runs = instances.flatMap(({ name }, at): RunView[] => {
    const result = results[at];
    if (result === undefined) return [];
    const reason = isStaff(me) ? reasonOf(result) : reasonForStudents(result, isOpen(name));
    const score = summary.isBaseline ? undefined : scores[at];
    return [{ ...judgedRunOf(summary.team, name, result), score, ...because(reason) }];
  });
  const decision = exceptionText(owned.team.exception, snapshot.board.outOf);
  const found = [...submission.notes, ...(program?.notes ?? []), ...notesOnAnswers(submission, settings)];
  const cause =
    crash && explained
      ? message('crash.on-instance', {
          instance: explained.name,
          crash: isOpen(explained.name) ? crash.reason : crash.publicReason,
        })
      : '';
  const buildLog = results.find((result) => result?.buildLog)?.buildLog;
  return {
    ...summary,
    runs,
    groups: summary.isBaseline ? undefined : groupScores(snapshot.state, results),
    instances: instances.map(({ name }) => ({ name, open: isOpen(name) })),
    outOf: snapshot.board.outOf,
    isRelative: comparesTeams(settings),
    valueName: settings.problem.valueName,
    buildLog: buildLog ? readBlob(folder, 'logs', buildLog).toString() : '',
    notes: found.map(english),
    exception: english(decision),
    crash: english(cause),
    remarks: [decision, ...found, cause].filter(Boolean),
    final: finalResultsOf(classroom, me, submission.id),
    betterEarlier: betterEarlier(classroom, snapshot, owned, summary.total),
  };
}

function betterEarlier(
  { live, settings }: Classroom,
  snapshot: Snapshot,
  { submission, team }: Owned,
  total: number | null,
): SubmissionView['betterEarlier'] {
  // An upload of answers replaces no other.
  if (total === null || taskOf(settings).handsIn === 'answers') return null;
  let best: SubmissionView['betterEarlier'] = null;
  for (const earlier of team.submissions.slice(0, team.submissions.indexOf(submission))) {
    const outcome = live.outcomeOf({ submission: earlier, team });
    const its: number = outcome ? snapshot.totalOf(team.name, outcome) : total;
    if (its > (best?.total ?? total)) best = { id: earlier.id, total: its };
  }
  return best;
}
