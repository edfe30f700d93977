// Who has an account, and in what role. Every token is resolved here.
import { SHARED_STAFF, type StaffMember } from '../../course/staff.ts';
import { type Student, teamNameOf } from '../../course/student.ts';
import type { Me } from '../shared/api.ts';
import { type Holder, keyOf } from './tokens.ts';

export interface ClassList {
  readonly roster: readonly Student[];
  readonly formTeams?: boolean;
  readonly staff?: readonly StaffMember[];
}

/** Students first, in the roster's order. */
export function peopleOf({ roster, formTeams, staff = [] }: ClassList): Me[] {
  return [
    ...roster.map(
      (student): Me => ({
        id: student.id,
        name: student.name,
        role: 'student',
        team: formTeams && student.team === '' ? null : teamNameOf(student),
      }),
    ),
    ...[...staff, SHARED_STAFF].map((member): Me => ({ ...member, team: null })),
  ];
}

export function holderOf({ id, role }: Me): Holder {
  if (role === 'student') return { id };
  return id === SHARED_STAFF.id ? { id: null } : { id, staff: true };
}

const indexes = new WeakMap<ClassList, Map<string, Me>>();

/** Undefined for someone who has left the class. A student's token never opens a staff account, whatever its id. */
export function personHolding(holder: Holder, list: ClassList): Me | undefined {
  const people = indexes.get(list) ?? new Map(peopleOf(list).map((person) => [keyOf(holderOf(person)), person]));
  indexes.set(list, people);
  return people.get(keyOf(holder));
}
