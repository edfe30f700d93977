import { type Exception, exceptionMessage } from '../../course/exceptions.ts';
import {
  deadlineInstant,
  type LatenessTest,
  latenessTest,
  reportDueAt,
  teamDeadline,
  wallClock,
} from '../../course/lateness.ts';
import { english } from '../../messages/english.ts';
import { message, type Text } from '../../messages/message.ts';
import type { Settings } from '../../store/facts.ts';
import { isPaperLate } from '../../store/marking.ts';
import type { Paper } from '../../store/papers.ts';
import { rulesOf } from '../../store/state.ts';
import { recentlyMade } from '../../support/recently-made.ts';
import { frozenAtOf } from '../judging/freeze.ts';
import type { Snapshot } from '../judging/snapshot.ts';
import type { CourseView, Moment, PaperView } from '../shared/api.ts';
import { LIMITS } from '../shared/limits.ts';

/** Only for showing times: without `--timezone`, every deadline names its own offset. */
const MACHINE_ZONE = new Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC';

/** Every open page asks for the same ones, and a time zone's offset is slow to find. */
const recentMoments = recentlyMade<Moment>(20_000);

/** With a team's exception, the deadline is that team's own. */
export function courseView({ state, board, unfinished }: Snapshot, exception?: Exception): CourseView {
  const { settings } = state;
  const moment = (instant: number | null): Moment | null => (instant === null ? null : momentOf(instant, settings));
  const frozenAt = frozenAtOf(state);
  return {
    problem: settings.problem.name,
    outOf: board.outOf,
    timezone: timezoneOf(settings),
    now: new Date().toISOString(),
    deadline: moment(deadlineInstant(teamDeadline(rulesOf(settings, []), exception), settings.timezone ?? null)),
    reportDeadline: moment(reportDueAt(settings, exception)),
    interval: settings.interval,
    timeLimit: settings.timeLimit,
    memoryLimit: settings.memoryLimit,
    leaderboard: settings.leaderboard === 'hidden' ? 'hidden' : frozenAt !== null ? 'frozen' : 'shown',
    frozen: moment(frozenAt === null ? null : Date.parse(frozenAt)),
    provisional: unfinished > 0,
    mostUploadMiB: LIMITS.uploadMiB,
    mostReportMiB: LIMITS.paperMiB,
    mostReportPages: settings.reportPages,
  };
}

export function timezoneOf({ timezone }: Settings): string {
  return timezone ?? MACHINE_ZONE;
}

export function momentOf(instant: number, { timezone = MACHINE_ZONE }: Settings): Moment {
  return recentMoments(`${instant} ${timezone}`, () => ({
    at: new Date(instant).toISOString(),
    clock: wallClock(instant, timezone),
  }));
}

export function isLate(settings: Settings, exception: Exception | undefined): LatenessTest {
  return latenessTest(rulesOf(settings, []), exception);
}

export function exceptionText(exception: Exception | undefined, outOf: number): Text {
  const decision = exceptionMessage(exception ?? {}, outOf);
  return decision && message('exception.for-team', { decision });
}

export function paperView(paper: Paper, settings: Settings, exception: Exception | undefined): PaperView {
  const { member, file, hash, receivedAt, pages, notes } = paper;
  return {
    member,
    memberName: nameOf(member, settings),
    file,
    url: `/api/reports/${hash}`,
    received: momentOf(Date.parse(receivedAt), settings),
    late: isPaperLate(paper, settings, exception),
    pages,
    notes: notes.map(english),
    remarks: notes,
  };
}

const namesByRoster = new WeakMap<Settings['roster'], Map<string, string>>();

/** A student's name, or the id where the roster gives none. */
export function nameOf(id: string, { roster }: Settings): string {
  const names = namesByRoster.get(roster) ?? new Map(roster.map((student) => [student.id, student.name]));
  namesByRoster.set(roster, names);
  return names.get(id) || id;
}

/** Where the checker and the instances were read from. A built-in problem has no folder. */
export function foldersOf({ paths, problem }: Settings): { problem?: string; instances?: string } {
  return { problem: problem.files.length > 0 ? paths.problem : undefined, instances: paths.instances };
}
