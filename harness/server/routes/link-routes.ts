import type { FastifyInstance } from 'fastify';
import * as z from 'zod';
import { message } from '../../messages/message.ts';
import { issueToken, issueTokens } from '../accounts/issue.ts';
import { signInLink } from '../accounts/links.ts';
import { peopleOf } from '../accounts/people.ts';
import { accountsSheet } from '../accounts/sheet.ts';
import type { Classroom } from '../classroom.ts';
import { download } from '../http/download.ts';
import { Refusal } from '../http/refusal.ts';
import { isIn, isStaff } from '../shared/roles.ts';

const PERSON = z.object({ id: z.string().trim().min(1).max(200) });
/** Behind a proxy, only the page knows the site's address. */
const SITE = z.object({ address: z.url({ protocol: /^https?$/ }).max(500) });

/** Sign-in links: a new one for one person, and a sheet of them for the students who have none. */
export function addLinkRoutes(app: FastifyInstance, classroom: Classroom): void {
  const log = async (by: string, people: readonly { readonly id: string }[]): Promise<void> => {
    await classroom.decisions.add({ kind: 'new-token', by, people: people.map(({ id }) => id) });
  };

  app.post('/api/staff/tokens', async ({ body, me }) => {
    const { id } = PERSON.parse(body);
    const person = peopleOf(classroom.settings).findLast((each) => each.id === id);
    if (person === undefined) throw new Refusal(404, message('roster.no-such-student', { id }));
    if (isStaff(person) && !isIn('instructors', me)) throw new Refusal(403, message('staff.instructors-only'));
    await log(me.id, [person]);
    return { token: await issueToken(classroom.folder, person) };
  });

  app.post('/api/staff/accounts.csv', async ({ body, me }, reply) => {
    const { address } = SITE.parse(body);
    const issued = await issueTokens(classroom.folder, classroom.settings, {
      onlyStudents: true,
      handOver: (accounts) => log(me.id, accounts),
    });
    if (issued.length === 0) throw new Refusal(409, message('people.all-have-links'));
    return download(reply, 'accounts.csv', await accountsSheet(issued, (token) => signInLink(address, token), 'csv'));
  });
}
