import { basename } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { zipSync } from 'fflate';
import * as z from 'zod';
import { message } from '../../messages/message.ts';
import type { UploadedFile } from '../../programs/uploaded-files.ts';
import { readBlob } from '../../store/blobs.ts';
import { readFiles } from '../../store/stored-program.ts';
import type { Classroom, Member } from '../classroom.ts';
import { download } from '../http/download.ts';
import { FileReceiver } from '../http/file-receiver.ts';
import { Refusal } from '../http/refusal.ts';
import { inspectPdf } from '../papers/inspect-pdf.ts';
import type { Acknowledgement } from '../shared/api.ts';
import { LIMITS } from '../shared/limits.ts';
import { isStaff } from '../shared/roles.ts';
import { sampleInstances } from '../task/samples.ts';
import { isLate, paperView } from '../views/course-view.ts';
import { finalsFor } from '../views/final-view.ts';
import { submissionList } from '../views/overviews.ts';
import { snapshotFor, submissionView } from '../views/submission-view.ts';
import { teamView } from '../views/team-view.ts';
import { askedSubmission, memberOf, SIGNED_IN, STUDENTS } from './asked.ts';

const DOCUMENT = /\.(pdf|docx?|odt|pages|pptx?)$/i;
const HASHED = z.object({ hash: z.string() });
const WAIT = z.object({ wait: z.coerce.number().int().min(0).max(20).default(0) });
const ROUND = z.object({ round: z.literal('live').optional() });
const LIST = z.object({ team: z.string().default(''), page: z.coerce.number().int().min(1).default(1) });

/** Handing in, and reading what came of it. */
export function addTeamRoutes(app: FastifyInstance, classroom: Classroom): void {
  const receiver = new FileReceiver();
  const handIn = async (me: Member, files: readonly UploadedFile[], receivedAt: Date): Promise<Acknowledgement> => {
    const submission = await classroom.handIn(me, files, receivedAt);
    const exception = classroom.live.now().teamNamed(me.team)?.exception;
    return {
      id: submission.id,
      receivedAt: receivedAt.toISOString(),
      late: isLate(classroom.settings, exception)(submission),
    };
  };

  app.post('/api/submissions', STUDENTS, (request, reply) => {
    const me = memberOf(request);
    return receiver.receive(request, LIMITS.uploadMiB, ({ name, content, receivedAt }) => {
      // It would replace the team's program with one that scores nothing.
      if (DOCUMENT.test(name) || content.subarray(0, 5).toString() === '%PDF-')
        throw new Refusal(422, message('refusal.document'));
      reply.status(202);
      return handIn(me, [{ path: name, content }], receivedAt);
    });
  });

  app.post('/api/trial', STUDENTS, (request, reply) => {
    const me = memberOf(request);
    const samples = sampleInstances(classroom);
    if (samples.length === 0) throw new Refusal(409, message('refusal.no-samples'));
    return receiver.receive(request, LIMITS.uploadMiB, ({ name, content }) => {
      reply.status(202);
      return classroom.trials.start(me, { path: name, content }, samples);
    });
  });

  app.get('/api/trial', STUDENTS, ({ me }) => ({ trial: classroom.trials.viewFor(me.id) }));

  app.post('/api/submissions/:id/again', STUDENTS, (request, reply) => {
    const stored = readFiles(classroom.folder, askedSubmission(classroom, request).submission.files);
    reply.status(202);
    return handIn(
      memberOf(request),
      [...stored].map(([path, content]) => ({ path, content })),
      new Date(),
    );
  });

  app.post('/api/reports', STUDENTS, (request, reply) => {
    const me = memberOf(request);
    return receiver.receive(request, LIMITS.paperMiB, async ({ name, content, receivedAt }) => {
      const inspected = await inspectPdf(content, classroom.settings.reportPages, classroom.tournament.runner);
      const facts = { file: name, receivedAt: receivedAt.toISOString(), ...inspected };
      const paper = await classroom.handInPaper(me, facts, content);
      reply.status(201);
      return paperView(paper, classroom.settings, classroom.live.now().teamNamed(me.team)?.exception);
    });
  });

  app.get('/api/reports/:hash', SIGNED_IN, (request, reply) => {
    const { hash } = HASHED.parse(request.params);
    const papers = isStaff(request.me) ? classroom.papers : classroom.papersByTeam().get(memberOf(request).team);
    const paper = papers?.findLast((own) => own.hash === hash);
    if (paper === undefined) throw new Refusal(404, message('refusal.no-report'));
    const name = /\.pdf$/i.test(paper.file) ? paper.file : `${paper.file}.pdf`;
    return download(reply, name, readBlob(classroom.folder, 'reports', hash));
  });

  app.get('/api/team', STUDENTS, (request) => teamView(classroom, memberOf(request)));

  app.get('/api/submissions', SIGNED_IN, (request) => {
    const { team, page } = LIST.parse(request.query);
    return submissionList(classroom, request.me, isStaff(request.me) ? team : memberOf(request).team, page);
  });

  app.get('/api/submissions/:id', SIGNED_IN, async (request) => {
    const { id } = askedSubmission(classroom, request).submission;
    await classroom.queue.finished(id, 1000 * WAIT.parse(request.query).wait);
    return submissionView(classroom, request.me, askedSubmission(classroom, request));
  });

  app.get('/api/submissions/:id/file', SIGNED_IN, (request, reply) => {
    const { id, files } = askedSubmission(classroom, request).submission;
    const stored = [...readFiles(classroom.folder, files)];
    if (stored.length === 1) return download(reply, basename(stored[0][0]), stored[0][1]);
    return download(reply, `upload-${id}.zip`, Buffer.from(zipSync(Object.fromEntries(stored), { level: 0 })));
  });

  app.get('/api/standings', SIGNED_IN, ({ me, query }) => {
    if (!isStaff(me) && classroom.settings.leaderboard === 'hidden')
      throw new Refusal(403, message('refusal.board-hidden'));
    const finals = ROUND.parse(query).round === 'live' ? undefined : finalsFor(classroom, me);
    if (finals) return { round: 'final', standings: finals.standings };
    return { standings: snapshotFor(classroom, me).standings };
  });
}
