// What a role allows. The pages read this too, so nothing here may need Node.
import type { StaffMember } from '../../course/staff.ts';

export type Role = 'student' | StaffMember['role'];

/** Whom a route or a page is for. */
export type Audience = 'anyone' | 'signed-in' | 'students' | 'staff' | 'instructors';

const ROLES: Readonly<Record<Audience, readonly Role[]>> = {
  anyone: ['student', 'assistant', 'instructor'],
  'signed-in': ['student', 'assistant', 'instructor'],
  students: ['student'],
  staff: ['assistant', 'instructor'],
  instructors: ['instructor'],
};

export function isIn(audience: Audience, { role }: { readonly role: Role }): boolean {
  return ROLES[audience].includes(role);
}

export function isStaff(person: { readonly role: Role }): boolean {
  return isIn('staff', person);
}
