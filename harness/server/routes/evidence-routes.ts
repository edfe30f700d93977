import type { FastifyInstance, FastifyRequest } from 'fastify';
import pLimit from 'p-limit';
import * as z from 'zod';
import { message } from '../../messages/message.ts';
import { wasChecked } from '../../messages/verdict.ts';
import type { Explanation, Instance } from '../../problems/problem.ts';
import { readBlob } from '../../store/blobs.ts';
import type { Result } from '../../store/facts.ts';
import { samplesOf } from '../../store/samples.ts';
import { instanceReader } from '../../store/stored-instance.ts';
import type { Evidence, Excerpt } from '../api.ts';
import type { Classroom } from '../classroom.ts';
import { download } from '../http/download.ts';
import { Refusal } from '../http/refusal.ts';
import { isStaff } from '../roles.ts';
import { askedSubmission, SIGNED_IN } from './asked.ts';

const QUERY = z.object({ instance: z.string() });
const EXCERPT_BYTES = 4096;
/** A drawing may carry styles, and nothing in it may run even if it is opened by itself. */
const DRAWING_POLICY = "default-src 'none'; style-src 'unsafe-inline'; sandbox";

interface AskedRun {
  readonly instance: Instance;
  readonly result: Result;
  readonly output: Buffer;
}

/** What a program was given and what it printed: on samples for its team, and everywhere for staff. */
export function addEvidenceRoutes(app: FastifyInstance, classroom: Classroom): void {
  const { tournament, live, folder } = classroom;
  const openInstance = instanceReader(folder);
  // A problem's drawing program takes a core from the queue.
  const oneAtATime = pLimit(1);

  const askedRun = (request: FastifyRequest): AskedRun => {
    const owned = askedSubmission(classroom, request);
    const { instance: name } = QUERY.parse(request.query);
    if (!isStaff(request.me) && !samplesOf(classroom.settings).has(name))
      throw new Refusal(403, message('refusal.secret'));
    const { instances } = live.now().state;
    const at = instances.findIndex((instance) => instance.name === name);
    const result = live.resultsOf(owned)[at];
    if (result === undefined) throw new Refusal(404, message('refusal.no-run'));
    const output = result.plan === null ? Buffer.alloc(0) : readBlob(folder, 'plans', result.plan);
    return { instance: openInstance(instances[at]), result, output };
  };
  /** A problem that can explain an output may draw an infeasible one too. */
  const drawingOf = async ({ instance, result, output }: AskedRun): Promise<Explanation['draw']> => {
    const { problem } = tournament;
    if (problem.explain && wasChecked(result.verdict)) return (await problem.explain(instance, output)).draw;
    return result.value === null ? undefined : problem.draw?.bind(problem, instance, output);
  };

  app.get('/api/submissions/:id/evidence', SIGNED_IN, async (request): Promise<Evidence> => {
    const run = askedRun(request);
    const { instance, result, output } = run;
    return {
      input: excerptOf(instance.text()),
      output: excerptOf(output),
      stderr: result.stderr,
      staffDetail: (isStaff(request.me) && result.staffDetail) || '',
      drawn: (await drawingOf(run)) !== undefined,
    };
  });
  app.get('/api/submissions/:id/input', SIGNED_IN, (request, reply) =>
    download(reply, 'input.txt', askedRun(request).instance.text()),
  );
  app.get('/api/submissions/:id/output', SIGNED_IN, (request, reply) =>
    download(reply, 'output.txt', askedRun(request).output),
  );
  app.get('/api/submissions/:id/drawing', SIGNED_IN, async (request, reply) => {
    const picture = await oneAtATime(async () => (await drawingOf(askedRun(request)))?.());
    if (!picture) throw new Refusal(404, message('refusal.no-drawing'));
    return reply.type(picture.type).header('content-security-policy', DRAWING_POLICY).send(picture.content);
  });
}

function excerptOf(content: Buffer): Excerpt {
  return { text: content.subarray(0, EXCERPT_BYTES).toString(), cut: content.length > EXCERPT_BYTES };
}
