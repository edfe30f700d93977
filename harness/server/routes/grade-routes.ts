import type { FastifyInstance } from 'fastify';
import * as z from 'zod';
import { message } from '../../messages/message.ts';
import { fillExport } from '../../report/grades/fill-export.ts';
import { gradebookOf } from '../../report/sheets/gradebook.ts';
import { renderBook } from '../../report/sheets/render-book.ts';
import { type Scored, scoreForReport } from '../../results/score-state.ts';
import { currentRound, hasFinals } from '../../store/finals.ts';
import type { Classroom } from '../classroom.ts';
import { gradesView, gradeView } from '../grades/grade-view.ts';
import { whyNoGrades } from '../grades/publisher.ts';
import { download } from '../http/download.ts';
import { FileReceiver } from '../http/file-receiver.ts';
import { Refusal } from '../http/refusal.ts';
import type { FilledView } from '../shared/grades-api.ts';
import { LIMITS } from '../shared/limits.ts';
import { finalView } from '../views/final-view.ts';
import { INSTRUCTORS, SIGNED_IN, STUDENTS } from './asked.ts';

const COLUMN = z.object({ column: z.string().trim().min(1) });

/** The final round, and getting the grades out: to students, to a spreadsheet, and to a course site. */
export function addGradeRoutes(app: FastifyInstance, classroom: Classroom): void {
  const receiver = new FileReceiver();
  const finishedScores = (): Required<Scored> => {
    const scored = scoreForReport(classroom.tournament.state());
    const reason = whyNoGrades(scored);
    if (reason) throw new Refusal(409, reason);
    return scored;
  };

  app.get('/api/final', SIGNED_IN, ({ me }) => {
    if (!hasFinals(classroom.settings)) throw new Refusal(404, message('refusal.no-final'));
    return finalView(classroom, me);
  });

  // The server's clock decides lateness, so the page cannot send the time itself.
  app.post('/api/final', INSTRUCTORS, async ({ me }) => {
    await classroom.operations.amend(me.id, (settings) => {
      if (!hasFinals(settings)) throw new Refusal(404, message('refusal.no-final'));
      const options = currentRound(settings) === 'final' ? {} : { deadline: new Date().toISOString() };
      return { action: 'settings', options };
    });
    return finalView(classroom, me);
  });

  app.get('/api/grade', STUDENTS, ({ me }) => gradeView(classroom, me));
  app.get('/api/staff/grades', () => gradesView(classroom));

  app.post('/api/publish', INSTRUCTORS, async ({ me }) => ({
    published: true,
    grades: await classroom.publisher.publish(me.id),
  }));

  app.delete('/api/publish', INSTRUCTORS, async ({ me }) => {
    await classroom.publisher.withdraw(me.id);
    return { published: false };
  });

  for (const format of ['csv', 'xlsx'] as const) {
    app.get(`/api/staff/gradebook.${format}`, async (_request, reply) => {
      const scored = finishedScores();
      return download(
        reply,
        `gradebook.${format}`,
        await renderBook(gradebookOf(scored, scored.state.settings.roster), format),
      );
    });
  }

  app.post('/api/staff/fill', (request) =>
    receiver.receive(request, LIMITS.uploadMiB, async ({ name, content: bytes }): Promise<FilledView> => {
      const scored = finishedScores();
      const { roster, encoding } = scored.state.settings;
      const warnings: string[] = [];
      const { content, ...outcome } = await fillExport(scored, {
        ...COLUMN.parse(request.query),
        file: { path: name, bytes },
        roster,
        encoding,
        warn: (warning) => warnings.push(warning),
      });
      return { ...outcome, name: `filled-${name}`, base64: content.toString('base64'), warnings };
    }),
  );
}
