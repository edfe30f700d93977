import multipart from '@fastify/multipart';
import Fastify, { type FastifyError, type FastifyInstance } from 'fastify';
import { ZodError } from 'zod';
import { message, type Text } from '../../messages/message.ts';
import { causeOf, InputError } from '../../support/errors.ts';
import { LIMITS } from '../shared/limits.ts';
import { isStaff } from '../shared/roles.ts';
import { Refusal } from './refusal.ts';
import { addSiteFiles, repairedLink } from './site-files.ts';

const HEADERS = {
  'content-security-policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
    "font-src 'self'; frame-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
  'cache-control': 'no-store',
};

/** A server with its limits, headers, page and errors. It keeps no log of requests, so it cannot log a token. */
export function createApp(warn: (text: Text) => void): FastifyInstance {
  const app = Fastify({
    bodyLimit: LIMITS.jsonKiB * 1024,
    connectionTimeout: LIMITS.silenceSeconds * 1000,
    requestTimeout: LIMITS.requestSeconds * 1000,
    http: { headersTimeout: LIMITS.headerSeconds * 1000, connectionsCheckingInterval: 2000 },
    forceCloseConnections: true,
    trustProxy: 'loopback',
  });
  app.server.maxConnections = LIMITS.connections;
  app.register(multipart);
  app.addHook('onRequest', async (_request, reply) => {
    reply.headers(HEADERS);
  });
  app.setNotFoundHandler((request, reply) => {
    const link = repairedLink(request.url);
    if (link) return reply.redirect(link);
    throw new Refusal(404, message('refusal.no-page'));
  });
  app.setErrorHandler((error: FastifyError, request, reply) => {
    const refusal = refusalFor(error, request.me !== undefined && isStaff(request.me));
    if (refusal.status >= 500)
      warn(
        message('warning.request-failed', {
          request: `${request.method} ${request.routeOptions.url}`,
          cause: causeOf(error),
        }),
      );
    if (refusal.retryAfterSeconds !== undefined) reply.header('retry-after', refusal.retryAfterSeconds);
    if (refusal.status === 401) reply.header('www-authenticate', 'Bearer');
    // A client that is still sending would miss the answer if the connection were cut, so the rest is thrown away.
    request.raw.unpipe();
    request.raw.resume();
    return reply
      .status(refusal.status)
      .type('application/json')
      .send({ error: refusal.message, reason: refusal.reason });
  });
  addSiteFiles(app);
  return app;
}

/** Our own failures name paths of this machine, so students get only the fact. */
function refusalFor(error: FastifyError, forStaff: boolean): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof ZodError) {
    const [{ path, message: cause }] = error.issues;
    return new Refusal(400, path.length > 0 ? `${path.join('.')}: ${cause}` : cause);
  }
  if (error.statusCode === 415) return new Refusal(415, message('refusal.wrong-type'));
  if (error.statusCode !== undefined && error.statusCode < 500) return new Refusal(error.statusCode, error.message);
  if (forStaff) return new Refusal(error instanceof InputError ? 422 : 503, causeOf(error));
  return new Refusal(503, message('refusal.server-failed'), 60);
}
