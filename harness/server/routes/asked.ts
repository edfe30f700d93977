import type { FastifyRequest } from 'fastify';
import * as z from 'zod';
import { message } from '../../messages/message.ts';
import type { Classroom, Member } from '../classroom.ts';
import { Refusal } from '../http/refusal.ts';
import type { Owned } from '../judging/snapshot.ts';
import { isStaff } from '../shared/roles.ts';

const PARAMS = z.object({ id: z.string() });

export const SIGNED_IN = { config: { audience: 'signed-in' } } as const;
export const INSTRUCTORS = { config: { audience: 'instructors' } } as const;
export const STUDENTS = { config: { audience: 'students' } } as const;

/** The student who asks, on a route that needs a team. */
export function memberOf({ me }: FastifyRequest): Member {
  if (me.team === null) throw new Refusal(409, message('refusal.no-team'));
  return { ...me, team: me.team };
}

/** The submission that a route's `:id` names. Another team's is answered like one that does not exist. */
export function askedSubmission({ live }: Classroom, { params, me }: FastifyRequest): Owned {
  const { id } = PARAMS.parse(params);
  const owned = live.now().owned.get(Number(id));
  if (owned && (isStaff(me) || me.team === owned.team.name)) return owned;
  throw new Refusal(404, isStaff(me) ? message('staff.no-such-upload') : message('refusal.no-upload'));
}
