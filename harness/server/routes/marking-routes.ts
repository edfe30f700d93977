import type { FastifyInstance, FastifyRequest } from 'fastify';
import * as z from 'zod';
import { message } from '../../messages/message.ts';
import { readBlob } from '../../store/blobs.ts';
import { setMarkedViewsAside } from '../../store/views.ts';
import { markDecision, markEntryFor } from '../../tournament/mark.ts';
import type { Classroom } from '../classroom.ts';
import { MarkingViews } from '../grades/marking-view.ts';
import { type Reader, Readers } from '../grades/readers.ts';
import { showFile } from '../http/download.ts';
import { Refusal } from '../http/refusal.ts';
import type { SheetView, TeamMarks } from '../shared/grades-api.ts';

const TEAM = z.object({ team: z.string() });
const HASHED = z.object({ hash: z.string() });
const WINDOW = z.object({ window: z.string().max(64).default('') });
const NEXT = z.strictObject({ after: z.string().default('') });
const FIELDS = z.strictObject({
  marks: z.record(z.string(), z.number().nullable()).default({}),
  comment: z.string().optional(),
});
const MARKS = FIELDS.extend({
  student: z.string().optional(),
  /** What the marker's page showed in the fields that it changes. */
  expected: FIELDS.optional(),
  /** The hash of the paper that it showed. */
  paper: z.string().nullable().optional(),
});

type Fields = z.infer<typeof FIELDS>;

/** For staff. */
export function addMarkingRoutes(app: FastifyInstance, classroom: Classroom): void {
  const readers = new Readers();
  const readerOf = ({ me, query }: FastifyRequest): Reader => ({ ...WINDOW.parse(query), name: me.name || me.id });
  const viewsFor = (request: FastifyRequest): MarkingViews =>
    new MarkingViews(classroom, (team) => readers.othersAt(team, readerOf(request)));
  const askedTeam = (request: FastifyRequest): TeamMarks => viewsFor(request).team(TEAM.parse(request.params).team);

  app.get('/api/marks', (request) => {
    readers.note(readerOf(request), null);
    return viewsFor(request).list();
  });

  app.get('/api/marks/:team', (request) => {
    readers.note(readerOf(request), TEAM.parse(request.params).team);
    return askedTeam(request);
  });

  app.post('/api/marking/next', (request) => {
    const team = viewsFor(request).nextAfter(NEXT.parse(request.body ?? {}).after);
    if (team !== null) readers.note(readerOf(request), team);
    return { team };
  });

  app.put('/api/marks/:team', (request) =>
    classroom.inTurn(async () => {
      const { expected, paper, ...given } = MARKS.parse(request.body);
      const { team, paperHash } = askedTeam(request);
      const { state } = classroom.live.now();
      const entry = markEntryFor(state, { ...given, team });
      if (expected) requireUnchanged(expected, entry, viewsFor(request).sheetOf(team, entry.student));
      const decision = markDecision(state, entry, {
        by: request.me.id,
        paper: paper === undefined ? paperHash : paper,
      });
      if (decision) {
        await classroom.decisions.add(decision);
        setMarkedViewsAside(classroom.folder);
        await classroom.publisher.followChanges();
      }
      return askedTeam(request);
    }),
  );

  app.get('/api/staff/reports/:hash', ({ params }, reply) => {
    const { hash } = HASHED.parse(params);
    if (!classroom.papers.some((paper) => paper.hash === hash)) throw new Refusal(404, message('refusal.no-report'));
    return showFile(reply, { type: 'application/pdf', content: readBlob(classroom.folder, 'reports', hash) });
  });
}

/** Refuses to write over what another marker has saved meanwhile, unless that is the same. */
function requireUnchanged(expected: Fields, given: Fields, current: SheetView): void {
  const triples = [
    ...Object.entries(expected.marks).map(([name, shown]) => [shown, given.marks[name], current.marks[name]]),
    ...(expected.comment === undefined ? [] : [[expected.comment, given.comment, current.comment]]),
  ];
  if (triples.some(([shown, wanted, stored]) => stored !== shown && stored !== wanted))
    throw new Refusal(409, message('refusal.mark-changed', { by: current.by ?? '' }));
}
