import { Readable } from 'node:stream';
import type { FastifyInstance } from 'fastify';
import * as z from 'zod';
import { EXCEPTION } from '../../course/exceptions.ts';
import { withException } from '../../course/team-exceptions.ts';
import { gradebookOf } from '../../report/sheets/gradebook.ts';
import { renderBook } from '../../report/sheets/render-book.ts';
import { scoreForReport } from '../../results/results.ts';
import { PAGE_SETTINGS } from '../../settings/choices.ts';
import { unfinishedRuns } from '../../store/state.ts';
import type { Classroom } from '../classroom.ts';
import { download } from '../http/download.ts';
import { Refusal } from '../http/refusal.ts';
import { frozenAtOf } from '../judging/live-results.ts';
import { papersZip } from '../papers/papers-zip.ts';
import { foldersOf } from '../views/course-view.ts';
import { staffView } from '../views/overviews.ts';

const { interval, timeLimit, memoryLimit } = PAGE_SETTINGS.shape;
const SETTINGS = z
  .strictObject({ interval, samples: z.array(z.string()), leaderboard: z.enum(['shown', 'hidden', 'frozen']) })
  .partial();
const JUDGE_AGAIN = z.strictObject({ timeLimit, memoryLimit, readInstances: z.boolean() }).partial();
const TEAM_EXCEPTION = z.strictObject({ team: z.string(), exception: EXCEPTION });

/** None of these names an audience, so they are for staff. */
export function addStaffRoutes(app: FastifyInstance, classroom: Classroom): void {
  app.get('/api/staff', ({ me }) => staffView(classroom, me));

  app.post('/api/staff/settings', async ({ body }) => {
    const { leaderboard, ...others } = SETTINGS.parse(body);
    await classroom.amend((settings) => ({
      ...others,
      leaderboard: leaderboard === 'frozen' ? (frozenAtOf(settings) ?? new Date().toISOString()) : leaderboard,
    }));
    return {};
  });

  app.post('/api/staff/judge-again', async ({ body }) => {
    const { timeLimit, memoryLimit, readInstances } = JUDGE_AGAIN.parse(body ?? {});
    await classroom.amend((settings) => {
      if (!readInstances) return { timeLimit, memoryLimit };
      const { problem, instances } = foldersOf(settings);
      if (problem === undefined && instances === undefined)
        throw new Refusal(422, 'No folder of instances is known. Start the server again with --instances.');
      return { timeLimit, memoryLimit, problem, instances };
    });
    return {};
  });

  app.post('/api/staff/exceptions', async ({ body }) => {
    const { team, exception } = TEAM_EXCEPTION.parse(body);
    const numbered = classroom.live.now().owned.get(Number(exception.upload));
    if (numbered && numbered.team.name !== team)
      throw new Refusal(422, `Upload ${exception.upload} is of ${numbered.team.name}, not of ${team}.`);
    const recorded = numbered ? { ...exception, upload: numbered.submission.origin } : exception;
    await classroom.amend((settings) => ({ exceptions: withException(settings, team, recorded) }));
    return {};
  });

  app.get('/api/staff/reports.zip', (_request, reply) => {
    if (classroom.tournament.directory.papers.length === 0) throw new Refusal(404, 'No team has handed in a report.');
    return download(reply, 'reports.zip', Readable.from(papersZip(classroom), { objectMode: false }));
  });

  for (const format of ['csv', 'xlsx'] as const) {
    app.get(`/api/staff/gradebook.${format}`, async (_request, reply) => {
      const scored = scoreForReport(classroom.tournament.state());
      if (unfinishedRuns(scored.state) > 0)
        throw new Refusal(409, 'The scores are provisional. Wait for the queue, and judge any judge-error again.');
      const book = gradebookOf(scored, scored.state.settings.roster, new Map());
      return download(reply, `gradebook.${format}`, await renderBook(book, format));
    });
  }
}
