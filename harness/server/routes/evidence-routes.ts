import type { FastifyInstance, FastifyRequest } from 'fastify';
import pLimit from 'p-limit';
import * as z from 'zod';
import { bestLocale, LOCALES } from '../../messages/locales.ts';
import { message, render, type Text } from '../../messages/message.ts';
import { wasChecked } from '../../messages/verdict.ts';
import type { Explanation, Instance } from '../../problems/problem.ts';
import { taskOf } from '../../problems/tasks/tasks.ts';
import { readBlob } from '../../store/blobs.ts';
import type { Result } from '../../store/facts.ts';
import { finalsOf, samplesOf } from '../../store/samples.ts';
import { instanceReader } from '../../store/stored-instance.ts';
import { safeFileName } from '../../support/safe-file-name.ts';
import type { Classroom } from '../classroom.ts';
import { download, showFile } from '../http/download.ts';
import { Refusal } from '../http/refusal.ts';
import type { Evidence, Excerpt } from '../shared/api.ts';
import { isStaff } from '../shared/roles.ts';
import { askedSubmission, SIGNED_IN } from './asked.ts';

const QUERY = z.object({ instance: z.string(), lang: z.string().default('') });
const EXCERPT_BYTES = 4096;

interface AskedRun {
  readonly instance: Instance;
  readonly result: Result;
  readonly output: Buffer;
  /** Whether only the start of the output is known. */
  readonly isCut?: boolean;
}

/** What a program was given and what it printed: on samples for its team, and everywhere for staff. */
export function addEvidenceRoutes(app: FastifyInstance, classroom: Classroom): void {
  const { tournament, live, folder } = classroom;
  const openInstance = instanceReader(folder);
  // A problem's drawing program takes a core from the queue.
  const oneAtATime = pLimit(1);

  const askedInstance = (request: FastifyRequest): string => {
    const { instance: name } = QUERY.parse(request.query);
    if (!isStaff(request.me) && !samplesOf(classroom.settings).has(name))
      throw new Refusal(403, message('refusal.secret'));
    return name;
  };
  const trialRun = (request: FastifyRequest): AskedRun => {
    const run = classroom.trials.runFor(request.me.id, askedInstance(request));
    if (run === undefined) throw new Refusal(404, message('refusal.no-run'));
    return run;
  };
  const uploadRun = (request: FastifyRequest): AskedRun => {
    const owned = askedSubmission(classroom, request);
    const name = askedInstance(request);
    const round = isStaff(request.me) && finalsOf(classroom.settings).has(name) ? classroom.graded : live;
    const { state, owned: uploads } = round.now();
    const { instances } = state;
    const at = instances.findIndex((instance) => instance.name === name);
    const result = round.resultsOf(uploads.get(owned.submission.id) ?? owned)[at];
    if (result === undefined) throw new Refusal(404, message('refusal.no-run'));
    const output = result.plan === null ? Buffer.alloc(0) : readBlob(folder, 'plans', result.plan);
    return { instance: openInstance(instances[at]), result, output };
  };
  /** A problem that can explain an output may draw an infeasible one too. */
  const drawingOf = async ({ instance, result, output, isCut }: AskedRun): Promise<Explanation['draw']> => {
    if (isCut) return undefined;
    const { problem } = tournament;
    if (problem.explain && wasChecked(result.verdict)) return (await problem.explain(instance, output)).draw;
    return result.value === null ? undefined : problem.draw?.bind(problem, instance, output);
  };

  for (const [route, askedRun] of [
    ['/api/submissions/:id', uploadRun],
    ['/api/trial', trialRun],
  ] as const) {
    app.get(`${route}/evidence`, SIGNED_IN, async (request): Promise<Evidence> => {
      const run = askedRun(request);
      const { instance, result, output } = run;
      return {
        input: excerptOf(instance.text()),
        output: excerptOf(output),
        outputName: taskOf(classroom.settings).outputName,
        isWhole: !run.isCut,
        stderr: result.stderr,
        staffDetail: (isStaff(request.me) && result.staffDetail) || '',
        drawn: (await drawingOf(run)) !== undefined,
      };
    });
    app.get(`${route}/input`, SIGNED_IN, (request, reply) => {
      const { instance } = askedRun(request);
      return download(reply, `${safeFileName(instance.name)}.txt`, instance.text());
    });
    app.get(`${route}/output`, SIGNED_IN, (request, reply) => {
      const { instance, output } = askedRun(request);
      return download(reply, `${safeFileName(instance.name)}.output.txt`, output);
    });
    app.get(`${route}/drawing`, SIGNED_IN, async (request, reply) => {
      const catalogue = await LOCALES[bestLocale([QUERY.parse(request.query).lang])].load();
      const say = (text: Text): string => render(catalogue, text);
      const picture = await oneAtATime(async () => (await drawingOf(askedRun(request)))?.(say));
      if (!picture) throw new Refusal(404, message('refusal.no-drawing'));
      return showFile(reply, picture);
    });
  }
}

function excerptOf(content: Buffer): Excerpt {
  return { text: content.subarray(0, EXCERPT_BYTES).toString(), cut: content.length > EXCERPT_BYTES };
}
