// The server's main path: open the class, add the routes, listen.

import type { AddressInfo } from 'node:net';
import type { FastifyInstance } from 'fastify';
import { message } from '../messages/message.ts';
import { instancesCalled } from '../store/samples.ts';
import { causeOf, errorCode, InputError } from '../support/errors.ts';
import type { Listener } from '../tournament/listener.ts';
import type { Options } from '../tournament/options.ts';
import { rememberAddress } from './accounts/links.ts';
import { Classroom } from './classroom.ts';
import { createApp } from './http/app.ts';
import { addSignIn } from './http/sign-in.ts';
import { addEvidenceRoutes } from './routes/evidence-routes.ts';
import { addGradeRoutes } from './routes/grade-routes.ts';
import { addLinkRoutes } from './routes/link-routes.ts';
import { addMarkingRoutes } from './routes/marking-routes.ts';
import { addMembershipRoutes } from './routes/membership-routes.ts';
import { addReviewRoutes } from './routes/review-routes.ts';
import { addRosterRoutes } from './routes/roster-routes.ts';
import { addSettingsRoutes } from './routes/settings-routes.ts';
import { addSimilarRoutes } from './routes/similar-routes.ts';
import { addStaffRoutes } from './routes/staff-routes.ts';
import { addTaskRoutes } from './routes/task-routes.ts';
import { addTeamRoutes } from './routes/team-routes.ts';
import { QUEUE_HEADER } from './shared/refresh.ts';
import { sessionView } from './views/session-view.ts';

export interface Place {
  readonly host: string;
  /** 0 takes any free one. */
  readonly port: number;
}

export interface ClassServer {
  readonly address: string;
  readonly classroom: Classroom;
  readonly app: FastifyInstance;
  close(): Promise<void>;
}

export async function startServer(options: Options, place: Place, listener: Listener): Promise<ClassServer> {
  const classroom = await Classroom.open(options, listener);
  const app = createApp(classroom.warnings.add);
  const close = async (): Promise<void> => {
    await app.close();
    await classroom.close();
  };
  try {
    addSignIn(
      app,
      classroom.folder,
      () => classroom.settings,
      (me) => sessionView(classroom, me),
    );
    app.addHook('onRequest', async (_request, reply) => {
      reply.header(QUEUE_HEADER, classroom.queue.waiting().length);
    });
    addTeamRoutes(app, classroom);
    addTaskRoutes(app, classroom);
    addEvidenceRoutes(app, classroom);
    addStaffRoutes(app, classroom);
    addMembershipRoutes(app, classroom);
    addSettingsRoutes(app, classroom);
    addRosterRoutes(app, classroom);
    addLinkRoutes(app, classroom);
    addReviewRoutes(app, classroom);
    addSimilarRoutes(app, classroom);
    addMarkingRoutes(app, classroom);
    addGradeRoutes(app, classroom);
    const address = await listen(app, place);
    rememberAddress(classroom.folder, 'listening', address);
    warnOfSetUp(classroom);
    return { address, classroom, app, close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function listen(app: FastifyInstance, { host, port }: Place): Promise<string> {
  await app.listen({ host, port }).catch((error: unknown) => {
    const cause = errorCode(error) === 'EADDRINUSE' ? 'it is in use; choose another --port' : causeOf(error);
    throw new InputError(`cannot listen on ${host} port ${port}: ${cause}`);
  });
  return `http://${host.includes(':') ? `[${host}]` : host}:${(app.server.address() as AddressInfo).port}`;
}

function warnOfSetUp({ settings, warnings }: Classroom): void {
  if (settings.roster.length === 0) warnings.add(message('warning.no-roster'));
  for (const sample of settings.samples)
    if (instancesCalled(sample, settings.instances).length === 0)
      warnings.add(message('warning.no-such-sample', { sample }));
}
