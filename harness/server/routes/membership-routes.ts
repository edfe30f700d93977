import type { FastifyInstance } from 'fastify';
import * as z from 'zod';
import type { Student } from '../../course/student.ts';
import { teamNameOf } from '../../course/student.ts';
import { message } from '../../messages/message.ts';
import type { Classroom } from '../classroom.ts';
import { Refusal } from '../http/refusal.ts';
import type { Me } from '../shared/api.ts';
import type { MembershipView } from '../shared/staff-api.ts';
import { codesOf, hasHandedIn, type NewTeamChange, planChange, teamToday } from '../teams/plan-change.ts';
import { usageOf } from '../teams/quota.ts';
import { newTeamName } from '../teams/team-name.ts';
import { courseView, isLate } from '../views/course-view.ts';
import { STUDENTS } from './asked.ts';

const NAME = z.object({ name: z.string() });
const CODE = z.object({ code: z.string() });

/** Students see their team and, under `form-teams`, make, join and leave one. */
export function addMembershipRoutes(app: FastifyInstance, classroom: Classroom): void {
  /** The student is looked up again in their turn, since two requests may race for a place. */
  const change = async (me: Me, plan: (student: Student) => NewTeamChange): Promise<object> => {
    const { to } = await classroom.operations.changeTeams(() => {
      const student = classroom.settings.roster.find(({ id }) => id === me.id);
      if (!student || !classroom.settings.formTeams) throw new Refusal(403, message('teams.set-by-staff'));
      return plan(student);
    });
    return { team: to?.name ?? null, code: to?.code ?? null };
  };

  app.get('/api/teams/mine', STUDENTS, ({ me }) => membershipView(classroom, me));

  app.post('/api/teams', STUDENTS, ({ me, body }) =>
    change(me, (student) => {
      requireNoTeam(student);
      const team = newTeamName(classroom, NAME.parse(body).name);
      return planChange(classroom, { action: 'make', by: me.id, student, team });
    }),
  );

  app.post('/api/teams/join', STUDENTS, ({ me, body }) =>
    change(me, (student) => {
      requireNoTeam(student);
      const team = teamWithCode(classroom, CODE.parse(body).code);
      if (hasHandedIn(teamToday(classroom, teamNameOf(student)))) throw new Refusal(409, message('teams.handed-in'));
      if (isPastDeadline(classroom, team)) throw new Refusal(409, message('teams.closed'));
      return planChange(classroom, { action: 'join', by: me.id, student, team });
    }),
  );

  app.post('/api/teams/leave', STUDENTS, ({ me }) =>
    change(me, (student) => {
      if (student.team === '') throw new Refusal(409, message('teams.in-none'));
      if (!mayLeave(classroom, student.team)) throw new Refusal(409, message('teams.handed-in'));
      return planChange(classroom, { action: 'leave', by: me.id, student, team: null });
    }),
  );
}

function membershipView(classroom: Classroom, { team }: Me): MembershipView {
  const { roster, teamSize, formTeams } = classroom.settings;
  const members = roster.filter((student) => teamNameOf(student) === team).map(({ id, name }) => ({ id, name }));
  const course = courseView(classroom.live.forStudents());
  if (team === null) return { course, team, members, teamSize, code: null, mayLeave: false, usage: null };
  const isOpen = formTeams && members.length < teamSize && !isPastDeadline(classroom, team);
  return {
    course,
    team,
    members,
    teamSize,
    code: (isOpen && codesOf(classroom).get(team)) || null,
    mayLeave: formTeams && mayLeave(classroom, team),
    usage: usageOf(classroom, team),
  };
}

function requireNoTeam({ team }: Student): void {
  if (team !== '') throw new Refusal(409, message('teams.in-one', { team }));
}

function teamWithCode(classroom: Classroom, written: string): string {
  const code = written.normalize('NFKC').replace(/[\s-]/g, '').toUpperCase();
  const team = [...codesOf(classroom)].find(([, its]) => its === code)?.[0];
  if (team === undefined || classroom.membersOf(team).length === 0)
    throw new Refusal(404, message('teams.no-such-code'));
  return team;
}

/** One who has seen a team's program could take it to another, and one under a penalty could walk away from it. */
function mayLeave(classroom: Classroom, name: string): boolean {
  const team = teamToday(classroom, name);
  return team.code !== undefined && !hasHandedIn(team) && team.exceptions.length === 0;
}

/** Whoever joined afterwards would get a grade for work that was done. */
function isPastDeadline({ settings, live }: Classroom, team: string): boolean {
  return isLate(
    settings,
    live.now().teamNamed(team)?.exception,
  )({ receivedAt: new Date().toISOString(), markedLate: false });
}
