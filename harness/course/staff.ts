import * as z from 'zod';
import { foldName } from '../support/fold-name.ts';

/** An instructor may do all that an assistant may, and also what changes the rules for the whole class. */
const STAFF_ROLES = ['assistant', 'instructor'] as const;

const STAFF_MEMBER = z.strictObject({
  id: z.string().trim().min(1).max(200),
  name: z.string().max(200).default(''),
  role: z.enum(STAFF_ROLES).default('assistant'),
});

export type StaffMember = z.infer<typeof STAFF_MEMBER>;

/** The account that every class has. */
export const SHARED_STAFF: StaffMember = { id: 'staff', name: '', role: 'instructor' };

export const STAFF_LIST = z
  .array(STAFF_MEMBER)
  .max(200, { abort: true })
  .superRefine((members, context) => {
    const ids = [SHARED_STAFF, ...members].map(({ id }) => foldName(id));
    const taken = members.findIndex((_, at) => ids.indexOf(ids[at + 1]) <= at);
    if (taken >= 0)
      context.addIssue({ code: 'custom', path: [taken, 'id'], message: 'Invalid: another account has this id' });
  });
