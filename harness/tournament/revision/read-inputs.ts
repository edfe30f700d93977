import { join } from 'node:path';
import { deadlineInstant, instantReader } from '../../course/lateness.ts';
import type { Student } from '../../course/student.ts';
import type { LoggedUpload } from '../../course/upload-log.ts';
import { readLimited } from '../../input/read-file.ts';
import { readClassUploads } from '../../intake/class-uploads.ts';
import type { Upload } from '../../intake/upload.ts';
import { matchAnswers } from '../../problems/tasks/answer-files.ts';
import { taskOf } from '../../problems/tasks/tasks.ts';
import { type Choices, NONE } from '../../settings/choices.ts';
import { languagesOf } from '../../settings/languages.ts';
import { blobPath } from '../../store/blobs.ts';
import type { Settings, Submission } from '../../store/facts.ts';
import { InputError } from '../../support/errors.ts';
import type { Listener } from '../listener.ts';
import type { Options } from '../options.ts';
import { type ChosenRoster, chooseRoster } from './choose-roster.ts';
import { readEntrants } from './entrants.ts';
import type { Request } from './request.ts';

const HALF_A_YEAR_MS = 183 * 24 * 3600 * 1000;

export interface Inputs extends ChosenRoster, Pick<Settings, 'uploadLog' | 'skipped' | 'commits'> {
  /** The uploads that are named. */
  readonly incoming: readonly Submission[];
  /** What only a person can decide. */
  readonly questions: readonly string[];
}

/** Reads the roster and the uploads that are named. What is left out is taken from the stored settings. */
export async function readInputs(request: Request, instanceNames: readonly string[]): Promise<Inputs> {
  const { roster, uploadedRoster } = await chooseRoster(request);
  const { uploads, ...ofClass } = await readClass(request, roster, instanceNames);
  const ofTeams = uploads.map((upload) => request.staging.addUpload(upload));
  const { submissions, commits } = await readEntrants(request);
  const incoming = [...ofTeams, ...submissions];
  return { ...ofClass, roster, uploadedRoster, incoming, commits };
}

async function readClass(
  { options, choices, stored, staging, listener }: Request,
  roster: readonly Student[],
  instanceNames: readonly string[],
): Promise<Omit<Inputs, 'roster' | 'incoming'> & { uploads: Upload[] }> {
  const { teams, uploads: named, update, out = '' } = options;
  const given = named === NONE ? undefined : named;
  const kept = named === undefined ? (stored?.uploadLog ?? null) : null;
  if (teams === undefined) {
    if (given !== undefined) throw new InputError('--uploads needs --teams, the files that it lists');
    return { uploads: [], uploadLog: kept, skipped: stored?.skipped ?? [], questions: [] };
  }
  // The stored log tells of the class's first files, and not of the few that `--update` brings.
  const logFile = given ?? (kept && !update ? join(out, blobPath('sources', kept.hash)) : undefined);
  const { note, warn } = listener;
  const log =
    logFile === undefined
      ? undefined
      : { path: given ?? kept?.path ?? '', entries: await readLog(logFile, choices, warn) };
  if (log) warnIfNoneCanBeLate(log.entries, choices, warn);
  const isAnswer = (path: string): boolean => matchAnswers([{ path }], instanceNames).byInstance.size > 0;
  const { uploads, skipped, questions } = await readClassUploads(teams, {
    languages: languagesOf(choices),
    isAnswer: taskOf(choices).handsIn === 'answers' ? isAnswer : undefined,
    log,
    ignore: choices.ignore,
    encoding: choices.encoding,
    roster,
    note,
    warn,
  });
  return {
    uploads,
    questions,
    uploadLog: given === undefined ? kept : staging.addFile(given, readLimited(given, 'table')),
    skipped: update
      ? [...new Map([...(stored?.skipped ?? []), ...skipped].map((file) => [file.path, file])).values()]
      : skipped,
  };
}

async function readLog(path: string, choices: Choices, warn: Listener['warn']): Promise<LoggedUpload[]> {
  const { readUploadLog } = await import('../../course/upload-log.ts');
  return await readUploadLog(path, { ...choices, warn });
}

/** A deadline far beyond every upload usually means that a day was read as the year. */
function warnIfNoneCanBeLate(log: readonly LoggedUpload[], { deadline }: Choices, warn: Listener['warn']): void {
  const last =
    log
      .map(({ receivedAt }) => receivedAt)
      .sort()
      .at(-1) ?? '';
  const due = deadlineInstant(deadline ?? null, null);
  if (deadline === undefined) warn('there is no --deadline, so no upload is late');
  else if (due !== null && due - instantReader(null)(last) > HALF_A_YEAR_MS) {
    warn(
      `the log's last upload is read as ${last}, so long before the deadline that none is late; check --date-order and the deadline's year`,
    );
  }
}

/** For a line-up that is no class, where a roster or a deadline would apply to nobody. */
export function refuseClassRules({ roster, deadline }: Options): void {
  if (roster !== undefined && roster !== NONE) throw new InputError('--roster needs --teams');
  if (deadline !== undefined && deadline !== NONE) throw new InputError('--deadline needs --teams');
}
