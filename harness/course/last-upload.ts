import { type Message, message } from '../messages/message.ts';
import { firstNames } from '../messages/names.ts';
import { someNames } from '../support/plural.ts';
import { type Exception, exceptionLine, yamlText } from './exceptions.ts';
import { instantReader, isExtensionOvertaken, type LatenessTest, latenessTest } from './lateness.ts';
import { teamOf } from './match-uploader.ts';
import type { CourseRules } from './rules.ts';
import { type Candidate, type Team, uploadsNamed } from './team.ts';

type Ask = (question: string) => void;

/** Picks a team's last upload on time, even when an earlier one was better, unless an exception says otherwise. */
export function withLastUpload<S extends Candidate>(
  name: string,
  uploads: readonly S[],
  exception: Exception | undefined,
  rules: CourseRules,
  ask: Ask,
): Omit<Team<S>, 'ignored'> {
  const compare = orderOf(uploads, rules);
  const submissions = uploads.toSorted((a, b) => compare(a, b) || a.id - b.id);
  const isLate = latenessTest(rules, exception);
  const late = new Set(submissions.filter(isLate));
  const chosen = exception?.upload === undefined ? [] : uploadsNamed(exception.upload, submissions);
  const eligibleAmong = (some: readonly S[]): S[] | undefined => {
    const onTime = some.filter((upload) => exception?.late === 'allowed' || !late.has(upload));
    // One member's report, handed in after another's program, does not replace it.
    return [onTime.filter(mayHoldProgram), onTime].find(({ length }) => length > 0);
  };
  const picked = eligibleAmong(chosen) ?? chosen;
  // Answers add up, so a chosen upload of them comes last and leaves the others in.
  const others = picked.length > 0 && !rules.keep ? [] : submissions.filter((upload) => !chosen.includes(upload));
  const eligible = [...(eligibleAmong(others) ?? []), ...picked];
  const submission = eligible.at(-1) ?? null;
  const counted = rules.keep ? eligible : eligible.slice(-1);

  if (exception?.upload !== undefined && chosen.length === 0) {
    const [example = 'FILE'] = submissions.map(({ origin }) => origin).slice(-1);
    const own = uploads.length > 0 ? `it has ${someNames(submissions.map(({ origin }) => origin))}` : 'it has none';
    ask(`team "${name}" has no upload "${exception.upload}"; ${own}\n    ${exceptionLine(name, 'upload', example)}`);
  } else if (!exception?.disqualified) {
    for (const upload of counted) {
      const rivals = picked.includes(upload) ? picked : eligible;
      const earlier = rules.keep === 'best' ? [] : rivals.slice(0, rivals.indexOf(upload));
      const tied = earlier.filter((other) => !isBefore(other, upload, compare) && supersedes(upload, other, rules));
      if (tied.length > 0) ask(orderQuestion(name, [...tied, upload]));
      if (upload.question !== undefined) {
        const line = `ignore: [${yamlText(upload.origin)}]`;
        ask(`${upload.question}. It is the upload that counts for "${name}"; to leave it out:\n    ${line}`);
      }
    }
  }
  const undated = [...late].find(({ receivedAt }) => receivedAt === null);
  if (undated && exception?.deadline !== undefined && exception.late === undefined && chosen.length === 0) {
    const cause = `team "${name}" has an extension, but ${undated.origin} is marked late and has no time`;
    ask(`${cause}; if it came within the extension, write\n    ${exceptionLine(name, 'late', 'allowed')}`);
  }
  if (!exception?.disqualified && chosen.length === 0) {
    const missing = missingAttempt(exception?.late ? [] : [...late], submission, isLate, rules);
    if (missing) ask(missingAttemptQuestion(name, missing));
  }
  const absence = submission ? null : submissions.length > 0 ? 'late only' : 'no upload';
  return {
    name,
    submission,
    counted,
    submissions,
    late: [...late],
    absence,
    exception,
    notes: [
      ...notesOn(submissions, counted, late),
      ...otherTeamNotes(name, submission, rules),
      ...(isExtensionOvertaken(rules, exception) ? [message('counted.extension-overtaken')] : []),
    ],
  };
}

interface MissingAttempt {
  /** The late upload that replaced it. */
  readonly origin: string;
  readonly receivedAt: string;
}

/** An attempt that would count, had the site not left it out of the download for a late one. */
function missingAttempt(
  late: readonly Candidate[],
  counted: Candidate | null,
  isLate: LatenessTest,
  { timezone }: CourseRules,
): MissingAttempt | undefined {
  const instantOf = instantReader(timezone);
  const countedAt = counted?.receivedAt ? instantOf(counted.receivedAt) : Number.NEGATIVE_INFINITY;
  return late
    .flatMap(({ origin, earlierAttempts = [] }) => earlierAttempts.map((receivedAt) => ({ origin, receivedAt })))
    .filter(({ receivedAt }) => !isLate({ receivedAt, markedLate: false }) && instantOf(receivedAt) > countedAt)
    .sort((a, b) => instantOf(a.receivedAt) - instantOf(b.receivedAt))
    .at(-1);
}

function missingAttemptQuestion(team: string, { origin, receivedAt }: MissingAttempt): string {
  const cause = `team "${team}" uploaded on time at ${receivedAt}, but the download holds only the late ${origin}`;
  const advice = 'Activate the earlier attempt on the site and download again. Or count the late one, or neither:';
  return [`${cause}. ${advice}`, exceptionLine(team, 'late', 'allowed'), `ignore: [${yamlText(origin)}]`].join(
    '\n    ',
  );
}

/** An upload that cannot be read may hold one. A report or a picture alone does not. */
function mayHoldProgram({ source, files, fault, question, program }: Candidate): boolean {
  // A server stores whatever was sent, so what it holds is known only once it has been unpacked.
  if (source === 'server' && program) return program.files.length > 0 || program.fault !== null;
  return files.length > 0 || fault !== null || question !== undefined;
}

/** By time, and then by a site's numbering. Uploads with no time sort first. */
function orderOf(uploads: readonly Candidate[], { timezone }: CourseRules): (a: Candidate, b: Candidate) => number {
  const read = instantReader(timezone);
  const instants = new Map(uploads.map((upload) => [upload, upload.receivedAt === null ? 0 : read(upload.receivedAt)]));
  return (a, b) => (instants.get(a) ?? 0) - (instants.get(b) ?? 0) || (a.sequence ?? 0) - (b.sequence ?? 0);
}

/** Whether there is evidence of the order, not merely a place in the sorted list. */
function isBefore(one: Candidate, other: Candidate, compare: (a: Candidate, b: Candidate) => number): boolean {
  const bothTimed = one.receivedAt !== null && other.receivedAt !== null;
  const neitherTimed = one.receivedAt === null && other.receivedAt === null;
  const bothNumbered = one.sequence !== null && other.sequence !== null;
  return (bothTimed || (neitherTimed && bothNumbered)) && compare(one, other) < 0;
}

/** Whether it matters which came last. Of answer files, that is only where both answer one instance. */
function supersedes(one: Candidate, other: Candidate, { keep, answersIn }: CourseRules): boolean {
  if (keep === undefined) return !sameFiles(one, other);
  const theirs = answersIn?.(other.files);
  return [...(answersIn?.(one.files) ?? [])].some(([instance, files]) => {
    const rivals = theirs?.get(instance);
    return rivals !== undefined && !sameFiles({ files }, { files: rivals });
  });
}

/** Names are left out: two members' copies of one file are named after each. */
function sameFiles(one: Pick<Candidate, 'files'>, other: Pick<Candidate, 'files'>): boolean {
  const hashes = ({ files }: Pick<Candidate, 'files'>): string => String(files.map(({ hash }) => hash).sort());
  return hashes(one) === hashes(other);
}

function orderQuestion(team: string, uploads: readonly Candidate[]): string {
  const count = uploads.length === 2 ? 'two' : uploads.length;
  const isTimed = uploads.every(({ receivedAt }) => receivedAt !== null);
  const cause = isTimed ? 'at the same time' : 'and no times to tell which came last (--uploads gives them)';
  const lines = uploads.map(({ origin }) => `\n    ${exceptionLine(team, 'upload', origin)}`);
  return `team "${team}" has ${count} uploads ${cause}; choose one:${lines.join('')}`;
}

function notesOn(
  submissions: readonly Candidate[],
  counted: readonly Candidate[],
  late: ReadonlySet<Candidate>,
): Message[] {
  if (submissions.length === 0) return [message('counted.no-upload')];
  const others = submissions.filter((upload) => !counted.includes(upload));
  const superseded = others.filter((upload) => !late.has(upload) && mayHoldProgram(upload)).map(({ origin }) => origin);
  const notes = counted.length > 0 ? [] : [message('counted.none-on-time')];
  for (const upload of counted)
    if (late.has(upload)) notes.push(message('counted.by-exception', { upload: describe(upload) }));
  const onTime = counted.filter((upload) => !late.has(upload));
  if (onTime.some(({ receivedAt }) => submissions.length > 1 || receivedAt !== null))
    notes.push(message('counted.counted', { uploads: firstNames(onTime.map(describe).reverse()) }));
  if (superseded.length > 0) notes.push(message('counted.superseded', { uploads: firstNames(superseded.reverse()) }));
  for (const upload of others) {
    if (late.has(upload)) notes.push(message('counted.late', { upload: describe(upload) }));
    else if (!mayHoldProgram(upload)) notes.push(message('counted.no-program', { upload: describe(upload) }));
  }
  return notes;
}

/** An upload stays with its team when its sender is now in another, and a note says so. */
function otherTeamNotes(team: string, counted: Candidate | null, rules: CourseRules): Message[] {
  if (!counted?.uploader.team || counted.uploader.ids.length === 0) return [];
  const { uploader } = counted;
  const rostered = teamOf({ ...uploader, team: null, members: undefined }, rules);
  const isInOtherTeam = rostered !== undefined && rostered !== team && uploader.label !== uploader.team;
  return isInOtherTeam ? [message('counted.other-team', { member: uploader.label })] : [];
}

function describe({ origin, uploader, receivedAt }: Candidate): Message {
  const time = receivedAt?.replace('T', ' ') ?? null;
  return message('counted.upload', { origin, member: uploader.name ?? uploader.label, time });
}
