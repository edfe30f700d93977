import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import * as z from 'zod';
import { bestMatch } from '../../messages/locales.ts';
import { message } from '../../messages/message.ts';
import { taskOf } from '../../problems/tasks/tasks.ts';
import type { Classroom } from '../classroom.ts';
import { download, showFile } from '../http/download.ts';
import { Refusal } from '../http/refusal.ts';
import { LIMITS } from '../shared/limits.ts';
import type { AssignmentView } from '../shared/task-api.ts';
import { answersView } from '../task/answers.ts';
import { type Handout, zipOf } from '../task/handout.ts';
import { Handouts } from '../task/handouts.ts';
import { languageViews } from '../task/languages.ts';
import { sampleFiles, sampleInstances } from '../task/samples.ts';
import { scoringRule } from '../task/scoring-rule.ts';
import { ATTACHMENTS_ROUTE } from '../task/statement.ts';
import { snapshotFor } from '../views/submission-view.ts';
import { memberOf, SIGNED_IN, STUDENTS } from './asked.ts';

const ROUTE = '/api/assignment';
const QUERY = z.object({ lang: z.string().default('') });
const NAMED = z.object({ name: z.string() });
const HASHED = z.object({ hash: z.string() });

/** The task, for anyone who is signed in, with or without a team. Throws an `InputError` for a bad handout. */
export function addTaskRoutes(app: FastifyInstance, classroom: Classroom): void {
  const handouts = new Handouts(classroom.folder, () => classroom.settings, classroom.warnings.add);
  const sampleHandouts = (): Handout[] =>
    sampleFiles(classroom).flatMap(({ input, answer }) => (answer ? [input, answer] : [input]));

  app.get(ROUTE, SIGNED_IN, (request): AssignmentView => {
    const { settings } = classroom;
    const { statements, starter } = handouts.current();
    const tags = [...statements.keys()];
    const tag = bestMatch([...languagesWanted(request), 'en'], tags) ?? tags[0];
    const statement = statements.get(tag);
    const samples = sampleFiles(classroom);
    const { timeLimit, memoryLimit, outputLimit, interval } = settings;
    const next = request.me.team === null ? null : classroom.nextUploadAt(request.me.team);
    return {
      name: settings.problem.name,
      statement: statement?.html ?? null,
      statementPdf: statement?.pdf ?? null,
      statementLanguage: tag || null,
      statementLanguages: tags.filter(Boolean),
      starter: starter ? `${ROUTE}/starter` : null,
      starterFile: starter?.name ?? null,
      samples: samples.map(({ name, input, answer }) => {
        return { name, file: input.name, url: urlOf(input), answerUrl: answer ? urlOf(answer) : null };
      }),
      samplesZip: samples.length > 0 ? `${ROUTE}/samples.zip` : null,
      nextUploadAt: next === null ? null : new Date(next).toISOString(),
      runsPrograms: taskOf(settings).handsIn === 'program',
      limits: { timeLimit, memoryLimit, outputLimit, interval, uploadMiB: LIMITS.uploadMiB },
      scoring: scoringRule(
        snapshotFor(classroom, request.me).board,
        settings,
        sampleInstances(classroom).length,
        Boolean(classroom.tournament.problem.needsAnswers),
      ),
    };
  });

  app.get('/api/answers', STUDENTS, (request) => {
    if (taskOf(classroom.settings).handsIn !== 'answers') throw new Refusal(404, message('refusal.no-file'));
    const urls = new Map(sampleFiles(classroom).map(({ name, input }) => [name, urlOf(input)]));
    return answersView(classroom, memberOf(request), (instance) => urls.get(instance) ?? '');
  });

  // Apart from the rest, since asking a compiler its version takes a moment.
  app.get(`${ROUTE}/languages`, SIGNED_IN, async () => ({ languages: await languageViews(classroom) }));

  app.get(`${ROUTE}/starter`, SIGNED_IN, (_request, reply) => send(reply, handouts.current().starter));

  app.get(`${ROUTE}/samples/:name`, SIGNED_IN, ({ params }, reply) => {
    const { name } = NAMED.parse(params);
    return send(
      reply,
      sampleHandouts().find((file) => file.name === name),
    );
  });

  app.get(`${ROUTE}/samples.zip`, SIGNED_IN, async (_request, reply) => {
    const files = new Map(sampleHandouts().map(({ name, content }) => [`samples/${name}`, content()]));
    return send(reply, files.size > 0 ? { name: 'samples.zip', content: () => zipOf(files) } : undefined);
  });

  app.get(`${ATTACHMENTS_ROUTE}/:hash/:name`, SIGNED_IN, ({ params }, reply) => {
    const start = `${ATTACHMENTS_ROUTE}/${HASHED.parse(params).hash}/`;
    const all = [...handouts.current().statements.values()].flatMap(({ attachments }) => attachments);
    const attachment = all.find(({ url }) => url.startsWith(start));
    if (!attachment) throw new Refusal(404, message('refusal.no-file'));
    // Its address holds its hash, so it never changes.
    return showFile(reply.header('cache-control', 'private, max-age=86400'), attachment);
  });
}

function urlOf({ name }: Handout): string {
  return `${ROUTE}/samples/${encodeURIComponent(name)}`;
}

function send(reply: FastifyReply, handout: Handout | undefined): FastifyReply {
  if (!handout) throw new Refusal(404, message('refusal.no-file'));
  return download(reply, handout.name, handout.content());
}

/** `?lang=` first, and then the browser's own list. */
function languagesWanted({ query, headers }: FastifyRequest): string[] {
  const listed = `${QUERY.parse(query).lang},${headers['accept-language'] ?? ''}`.split(',');
  return listed.map((entry) => entry.split(';')[0].trim()).filter(Boolean);
}
