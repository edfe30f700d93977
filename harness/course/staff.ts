import * as z from 'zod';

/** An instructor may do all that an assistant may, and also what changes the rules for the whole class. */
export const STAFF_ROLES = ['assistant', 'instructor'] as const;

export const STAFF_MEMBER = z.strictObject({
  id: z.string().trim().min(1),
  name: z.string().default(''),
  role: z.enum(STAFF_ROLES).default('assistant'),
});

export type StaffMember = z.infer<typeof STAFF_MEMBER>;

/** The account that every class has. */
export const SHARED_STAFF: StaffMember = { id: 'staff', name: '', role: 'instructor' };
