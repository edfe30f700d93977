import { Readable } from 'node:stream';
import type { FastifyInstance } from 'fastify';
import * as z from 'zod';
import { message } from '../../messages/message.ts';
import type { Classroom } from '../classroom.ts';
import { download } from '../http/download.ts';
import { Refusal } from '../http/refusal.ts';
import { papersZip } from '../papers/papers-zip.ts';
import { logView } from '../staff/log-view.ts';
import { sourceView } from '../staff/source-view.ts';
import { teamDetails } from '../staff/team-details.ts';
import { staffView } from '../views/overviews.ts';
import { askedSubmission } from './asked.ts';

const TEAM = z.object({ team: z.string() });

/** What staff read and download. None of these names an audience, so they are for staff. */
export function addStaffRoutes(app: FastifyInstance, classroom: Classroom): void {
  app.get('/api/staff', ({ me }) => staffView(classroom, me));
  app.get('/api/staff/team', ({ me, query }) => teamDetails(classroom, me, TEAM.parse(query).team));
  app.get('/api/submissions/:id/source', (request) => sourceView(classroom, askedSubmission(classroom, request)));
  app.get('/api/log', () => logView(classroom));

  app.get('/api/staff/reports.zip', (_request, reply) => {
    if (classroom.papers.length === 0) throw new Refusal(404, message('staff.no-reports'));
    return download(reply, 'reports.zip', Readable.from(papersZip(classroom), { objectMode: false }));
  });
}
