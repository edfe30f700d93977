// A whole new roster from the staff's page: an uploaded file, or the server's own.
import { resolve } from 'node:path';
import { parseRoster } from '../../course/roster.ts';
import { type Student, teamNameOf } from '../../course/student.ts';
import { currentTeam } from '../../course/team-identity.ts';
import { readLimited } from '../../input/read-file.ts';
import { message } from '../../messages/message.ts';
import { firstNames } from '../../messages/names.ts';
import { NONE } from '../../settings/choices.ts';
import { rosterAfter } from '../../store/team-changes.ts';
import { InputError } from '../../support/errors.ts';
import { foldName } from '../../support/fold-name.ts';
import { contentHash } from '../../support/hash.ts';
import { amend } from '../../tournament/operations.ts';
import { tryTeams } from '../../tournament/revise.ts';
import { type ChosenRoster, uploadedRoster } from '../../tournament/revision/choose-roster.ts';
import type { Classroom } from '../classroom.ts';
import type { ReceivedFile } from '../http/file-receiver.ts';
import { Refusal } from '../http/refusal.ts';
import { LIMITS } from '../shared/limits.ts';
import type { RosterPreview } from '../shared/staff-api.ts';
import { previewOf } from '../staff/preview.ts';

type Upload = Pick<ReceivedFile, 'name' | 'content'> | undefined;

export function rosterFileOf({ settings: { paths } }: Classroom): string | null {
  return paths.roster === undefined || paths.roster === NONE ? null : resolve(paths.roster);
}

export function previewRoster(classroom: Classroom, upload: Upload): Promise<RosterPreview> {
  const { tournament, folder } = classroom;
  return refusingMistakes(async () => {
    const warnings: string[] = [];
    const warn = (warning: string): void => void warnings.push(warning);
    const pageRoster = await read(classroom, upload, warn);
    return await classroom.inTurn(async () => {
      requireEveryTeam(classroom, pageRoster);
      const settings = await tryTeams(tournament, amend, { out: folder, pageRoster });
      return {
        ...previewOf(classroom, { settings }),
        warnings,
        staying: stayingPut(classroom, pageRoster),
        edited: countEdited(classroom, pageRoster),
        version: versionOf(classroom, pageRoster),
      };
    });
  });
}

/** `expected` is the version of the preview that was agreed to. */
export function loadRoster(classroom: Classroom, by: string, upload: Upload, expected?: string): Promise<void> {
  return refusingMistakes(async () => {
    const pageRoster = await read(classroom, upload, () => {});
    await classroom.operations.amend(by, () => {
      if (expected !== undefined && expected !== versionOf(classroom, pageRoster))
        throw new Refusal(409, message('roster.changed-meanwhile'));
      requireEveryTeam(classroom, pageRoster);
      return { action: 'read-roster', file: upload?.name, options: { pageRoster } };
    });
  });
}

async function read(classroom: Classroom, upload: Upload, warn: (warning: string) => void): Promise<ChosenRoster> {
  const { settings } = classroom;
  const name = upload?.name ?? rosterFileOf(classroom);
  if (name === null) throw new Refusal(422, message('roster.no-file'));
  const roster = await parseRoster(name, upload?.content ?? readLimited(name, 'table'), { ...settings, warn });
  if (upload && roster.length > LIMITS.rosterStudents)
    throw new Refusal(413, message('roster.too-many', { most: LIMITS.rosterStudents }));
  return upload ? uploadedRoster(name, roster, settings) : { roster };
}

function versionOf({ settings }: Classroom, { roster }: ChosenRoster): string {
  return contentHash(JSON.stringify([settings.roster, roster]));
}

/** A file that lacks a whole team is more often the wrong file than news of a team that has left. */
function requireEveryTeam(classroom: Classroom, { roster }: ChosenRoster): void {
  const { settings, live, decisions } = classroom;
  const after = rosterAfter({ ...settings, roster }, decisions.all());
  const lost = [...new Set(settings.roster.map(teamNameOf))].filter(
    (name) =>
      currentTeam({ name, members: classroom.membersOf(name) }, after) === undefined &&
      (live.now().teamNamed(name)?.submissions.length || classroom.papersByTeam().has(name)),
  );
  if (lost.length > 0) throw new Refusal(422, message('roster.drops-teams', { teams: firstNames(lost, 10) }));
}

/** The students whose change on the site outlasts this file, although the file gives them another place. */
function stayingPut({ settings, decisions }: Classroom, { roster }: ChosenRoster): string[] {
  const [listed, after] = [[], decisions.all()].map(
    (changes) => new Map(rosterAfter({ ...settings, roster }, changes).map((each) => [foldName(each.id), each])),
  );
  return [...new Map([...after, ...listed])].flatMap(([key, { id, name }]) => {
    const [written, kept] = [listed.get(key)?.team, after.get(key)?.team];
    return written === kept || (written === '' && kept !== undefined) ? [] : name || id;
  });
}

/** A file without the column of names would otherwise erase them unseen. */
function countEdited({ settings }: Classroom, { roster }: ChosenRoster): number {
  const detailsOf = ({ name, otherIds }: Student): string => JSON.stringify([name, otherIds.toSorted()]);
  const today = new Map(settings.roster.map((student) => [student.id, detailsOf(student)]));
  return roster.filter((student) => today.has(student.id) && today.get(student.id) !== detailsOf(student)).length;
}

async function refusingMistakes<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof InputError ? new Refusal(422, message('roster.refused', { cause: error.message })) : error;
  }
}
