import { createRequire } from 'node:module';
import type { Zone } from 'luxon';
import { recentlyMade } from '../support/recently-made.ts';
import { DEADLINE_KEYS, type Exception, exceptionLine } from './exceptions.ts';
import { MOMENT_EXAMPLE, readingsOf, soleReading } from './moment.ts';
import type { Receipt } from './receipt.ts';
import type { CourseRules } from './rules.ts';

export type LatenessTest = (receipt: Pick<Receipt, 'receivedAt' | 'markedLate'>) => boolean;

type DeadlineRules = Pick<CourseRules, 'deadline' | 'timezone'>;

const HAS_OFFSET = /T.*(Z|[+-]\d\d(:?\d\d)?)$/;

/** A server reads the same few for every upload on every open page, and a time zone's offset is slow to find. */
const recentDeadlines = recentlyMade<{ instant: number | null }>(1000);

/** Loaded on demand, since most tournaments name no time zone. */
function luxon(): typeof import('luxon') {
  return createRequire(import.meta.url)('luxon');
}

/** Understands `Asia/Taipei`, `UTC` and `+08:00`. */
function zoneNamed(name: string): Zone | undefined {
  const { FixedOffsetZone, IANAZone } = luxon();
  const zone = FixedOffsetZone.parseSpecifier(name.replace(/^(?=[+-])/, 'UTC')) ?? IANAZone.create(name);
  return zone.isValid ? zone : undefined;
}

/**
 * Makes a reader of ISO times, in milliseconds since 1970. This machine's zone is never assumed: with no zone named,
 * wall clocks are taken as UTC, which compares them as written.
 */
export function instantReader(timezone: string | null): (iso: string) => number {
  let zone: Zone | undefined;
  return (iso) => {
    if (HAS_OFFSET.test(iso)) return Date.parse(iso);
    const wallClock = Date.parse(`${iso}Z`);
    zone ??= timezone === null ? undefined : zoneNamed(timezone);
    // The offset at the wall clock itself is wrong within hours of a change to summer time.
    return zone ? wallClock - zone.offset(wallClock - zone.offset(wallClock) * 60_000) * 60_000 : wallClock;
  };
}

/** An instant as a clock in this zone shows it, such as `Mon 2017-05-08 01:00:00`. */
export function wallClock(instant: number, timezone: string): string {
  const options = { zone: zoneNamed(timezone), locale: 'en-US' };
  return luxon().DateTime.fromMillis(instant, options).toFormat('ccc yyyy-MM-dd HH:mm:ss');
}

/** A written deadline in milliseconds since 1970, or null if there is none or it cannot be read. */
export function deadlineInstant(deadline: string | null, timezone: string | null): number | null {
  if (deadline === null) return null;
  return recentDeadlines(JSON.stringify([deadline, timezone]), () => {
    const iso = soleReading(deadline);
    return { instant: iso === undefined ? null : instantReader(timezone)(iso) };
  }).instant;
}

/** Whether the class has more time than a team's extension gives: a later deadline, or none. */
export function isExtensionOvertaken({ deadline, timezone }: DeadlineRules, exception: Exception | undefined): boolean {
  if (exception?.deadline === undefined) return false;
  const [own, common] = [exception.deadline, deadline].map((written) => deadlineInstant(written, timezone));
  return own !== null && (common === null || own < common);
}

/** A team's deadline as written. An extension is a favour, so it never leaves a team less time than the class has. */
export function teamDeadline(rules: DeadlineRules, exception: Exception | undefined): string | null {
  return isExtensionOvertaken(rules, exception) ? rules.deadline : (exception?.deadline ?? rules.deadline);
}

/** When a team's report is due, in milliseconds since 1970. As with programs, an extension only ever adds time. */
export function reportDueAt(
  { reportDeadline, timezone }: { readonly reportDeadline?: string; readonly timezone?: string },
  exception: Exception | undefined,
): number | null {
  const rules = { deadline: reportDeadline ?? null, timezone: timezone ?? null };
  return deadlineInstant(teamDeadline(rules, { deadline: exception?.['report-deadline'] }), rules.timezone);
}

/** Makes the test of whether a team's upload is late. One at the very moment of the deadline is on time. */
export function latenessTest(rules: CourseRules, exception: Exception | undefined): LatenessTest {
  const due = deadlineInstant(teamDeadline(rules, exception), rules.timezone);
  const instantOf = instantReader(rules.timezone);
  return ({ receivedAt, markedLate }) => {
    if (receivedAt === null || due === null) return markedLate;
    // A site's late mark does not take an extension into account.
    return instantOf(receivedAt) > due || (markedLate && exception?.deadline === undefined);
  };
}

/** Questions to answer before the deadlines can be compared with these ISO upload times. */
export function timeQuestions({ deadline, timezone, exceptions }: CourseRules, times: readonly string[]): string[] {
  const deadlines = [
    { written: deadline ?? undefined, line: 'deadline: 2017-05-08 01:00' },
    ...Object.entries(exceptions).flatMap(([team, exception]) =>
      DEADLINE_KEYS.map((key) => ({ written: exception[key], line: exceptionLine(team, key, '2017-05-09 01:00') })),
    ),
  ];
  const questions: string[] = [];
  const all = [...times];
  for (const { written, line } of deadlines) {
    if (written === undefined) continue;
    const iso = soleReading(written);
    if (iso !== undefined) all.push(iso);
    else questions.push(`${deadlineFault(written)}; ${MOMENT_EXAMPLE}:\n    ${line}`);
  }
  if (timezone !== null && !zoneNamed(timezone)) {
    questions.push(`"${timezone}" is not a time zone; write it like +08:00 or\n    timezone: Asia/Taipei`);
  }
  if (timezone === null && times.length > 0 && new Set(all.map((iso) => HAS_OFFSET.test(iso))).size > 1) {
    const cause = 'some of the upload times and deadlines name a time zone and some do not';
    questions.push(`${cause}; name the others' with --timezone, or such as\n    timezone: Asia/Taipei`);
  }
  return questions;
}

/** Questions to answer before the deadlines can be compared with a server's clock. */
export function clockQuestions(rules: CourseRules, reportDeadline: string | undefined): string[] {
  const deadlines = [
    rules.deadline,
    reportDeadline,
    ...Object.values(rules.exceptions).flatMap((exception) => DEADLINE_KEYS.map((key) => exception[key])),
  ];
  const zoneless = deadlines.find((written) => {
    const iso = written && soleReading(written);
    return iso && !HAS_OFFSET.test(iso);
  });
  const questions = timeQuestions(rules, []);
  if (reportDeadline !== undefined && soleReading(reportDeadline) === undefined)
    questions.push(`${deadlineFault(reportDeadline)}; ${MOMENT_EXAMPLE}:\n    report-deadline: 2017-05-10 01:00`);
  if (zoneless && rules.timezone === null)
    questions.push(
      `the deadline "${zoneless}" names no time zone; give --timezone, or such as\n    timezone: Asia/Taipei`,
    );
  return questions;
}

function deadlineFault(written: string): string {
  const isDate = Object.keys(readingsOf(written)).length > 0;
  return `the deadline "${written}" ${isDate ? 'could have the year, day or month first' : 'is not a date with a time'}`;
}
