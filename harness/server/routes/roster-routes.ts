import type { FastifyInstance } from 'fastify';
import * as z from 'zod';
import type { Student } from '../../course/student.ts';
import { message } from '../../messages/message.ts';
import { foldName } from '../../support/fold-name.ts';
import { holderOf, peopleOf } from '../accounts/people.ts';
import { keyOf, readTokens } from '../accounts/tokens.ts';
import type { Classroom } from '../classroom.ts';
import { FileReceiver, type ReceivedFile } from '../http/file-receiver.ts';
import { Refusal } from '../http/refusal.ts';
import type { Me } from '../shared/api.ts';
import { LIMITS } from '../shared/limits.ts';
import type { Preview, RosterView } from '../shared/staff-api.ts';
import { previewOf } from '../staff/preview.ts';
import { loadRoster, previewRoster, rosterFileOf } from '../teams/load-roster.ts';
import { knownTeams, type NewTeamChange, planChange } from '../teams/plan-change.ts';
import { newTeamName } from '../teams/team-name.ts';

const text = z.string().trim().max(200);
const ID = z.object({ id: text.min(1) });
const PREVIEW = z.object({ preview: z.boolean().default(false) });
const READ = z.object({ preview: z.string(), expected: z.string() }).partial();
/** `from` is the team that the page showed, so that two people cannot undo each other's moves unawares. */
const CHANGE = z.discriminatedUnion('action', [
  ID.extend({ action: z.literal('add'), name: text.default(''), team: text.default('') }),
  ID.extend({ action: z.literal('move'), from: z.string().nullable().optional(), team: text }),
  ID.extend({ action: z.literal('remove'), from: z.string().nullable().optional() }),
  z.object({ action: z.literal('rename'), from: z.string(), team: text }),
]);

/** Who is in the class and in which team. */
export function addRosterRoutes(app: FastifyInstance, classroom: Classroom): void {
  const receiver = new FileReceiver();

  app.get('/api/staff/roster', (): RosterView => {
    const { settings, folder } = classroom;
    const holders = new Set(readTokens(folder).map(keyOf));
    const people = peopleOf(settings).map((person) => ({ ...person, hasToken: holders.has(keyOf(holderOf(person))) }));
    const uploaded = settings.uploadedRoster?.name ?? null;
    return { people, teamSize: settings.teamSize, file: rosterFileOf(classroom), uploaded };
  });

  app.post('/api/staff/roster', async ({ body, me }): Promise<Preview | object> => {
    const plan = (): NewTeamChange => planFor(classroom, me, CHANGE.parse(body));
    if (!PREVIEW.parse(body).preview) {
      const { to, students } = await classroom.operations.changeTeams(plan);
      return { id: students[0].id, team: to?.name ?? null };
    }
    const decision = plan();
    const { action, from } = decision;
    if (action === 'rename') return { changes: [] };
    const orphans = from?.members.length === 0 ? from.uploads.length + from.papers.length : 0;
    return { ...previewOf(classroom, { decisions: [decision] }), orphans };
  });

  app.post('/api/staff/roster/read', (request) => {
    const { preview, expected } = READ.parse(request.query);
    const read = (upload?: ReceivedFile): Promise<object> =>
      preview === undefined
        ? loadRoster(classroom, request.me.id, upload, expected).then(() => ({}))
        : previewRoster(classroom, upload);
    return request.isMultipart() ? receiver.receive(request, LIMITS.rosterMiB, read) : read();
  });
}

function planFor(classroom: Classroom, { id: by }: Me, change: z.infer<typeof CHANGE>): NewTeamChange {
  const { action } = change;
  if (action === 'rename') {
    const student = classroom.settings.roster.find(({ team }) => team === change.from);
    if (student === undefined) throw new Refusal(409, message('staff.conflict'));
    return planChange(classroom, { action, by, student, team: newTeamName(classroom, change.team, change.from) });
  }
  const student = action === 'add' ? newStudent(classroom, change) : studentToMove(classroom, change);
  const team = action === 'remove' ? null : teamCalled(classroom, change.team);
  if (action === 'move' && (team ?? '') === student.team) throw new Refusal(409, message('roster.already-there'));
  return planChange(classroom, { action, by, student, team });
}

function newStudent({ settings }: Classroom, { id, name }: { id: string; name: string }): Student {
  const taken = [
    ...peopleOf(settings).map((person) => person.id),
    ...settings.roster.flatMap(({ otherIds }) => otherIds),
  ];
  if (taken.some((other) => foldName(other) === foldName(id)))
    throw new Refusal(409, message('roster.id-taken', { id }));
  return { id, name, team: '', otherIds: [] };
}

function studentToMove({ settings }: Classroom, { id, from }: { id: string; from?: string | null }): Student {
  const student = settings.roster.find((each) => each.id === id);
  if (student === undefined) throw new Refusal(404, message('roster.no-such-student', { id }));
  const shown = peopleOf(settings).find((person) => person.id === id)?.team;
  if (from !== undefined && from !== shown) throw new Refusal(409, message('staff.conflict'));
  return student;
}

/** An empty name is no team, and an unknown one makes a team. */
function teamCalled(classroom: Classroom, written: string): string | null {
  if (written === '') return null;
  const alone = classroom.settings.roster.find(({ id, team }) => team === '' && written.startsWith(`${id} (`));
  if (alone) throw new Refusal(422, message('roster.plays-alone', { id: alone.id }));
  return knownTeams(classroom).find((name) => foldName(name) === foldName(written)) ?? newTeamName(classroom, written);
}
