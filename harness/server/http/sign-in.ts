import type { FastifyInstance, FastifyRequest } from 'fastify';
import * as z from 'zod';
import { message } from '../../messages/message.ts';
import { contentHash } from '../../support/hash.ts';
import { type ClassList, personHolding } from '../accounts/people.ts';
import { TokenFinder } from '../accounts/tokens.ts';
import type { Me } from '../shared/api.ts';
import { LIMITS } from '../shared/limits.ts';
import { type Audience, isIn } from '../shared/roles.ts';
import { PERSON_HEADER, type Session, TEAM_HEADER } from '../shared/session.ts';
import { Refusal } from './refusal.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** A route that names none is for staff. */
    audience?: Audience;
  }
  interface FastifyRequest {
    /** Set on every route that is not for anyone. */
    me: Me;
  }
}

const COOKIE_DAYS = 120;
const MINUTE_MS = 60_000;

/** Admits each request to its route before its body is read, and adds the routes that sign a page in and out. */
export function addSignIn(
  app: FastifyInstance,
  folder: string,
  classList: () => ClassList,
  sessionOf: (me: Me) => Session,
): void {
  const tokens = new TokenFinder(folder);
  const wrongTokens = new WrongTokens();
  // Browsers share cookies between the ports of a host, and one host may serve several classes.
  const cookieName = `depot-judge-${contentHash(folder).slice(0, 8)}`;
  const cookiePattern = new RegExp(`(?:^|;\\s*)${cookieName}=(\\w+)`);

  const requireOwner = (token: string, request: FastifyRequest): Me => {
    const stored = tokens.find(token);
    const me = stored && personHolding(stored, classList());
    if (me) return me;
    wrongTokens.count(request.ip);
    throw new Refusal(401, message('refusal.bad-token'));
  };
  const cookie = (token: string, days: number, request: FastifyRequest): string => {
    const secure = request.protocol === 'https' || request.headers.origin?.startsWith('https:') ? '; Secure' : '';
    return `${cookieName}=${token}; Max-Age=${days * 86_400}; Path=/; HttpOnly; SameSite=Strict${secure}`;
  };

  app.decorateRequest('me');
  app.addHook('onRequest', async (request, reply) => {
    const bearer = /^Bearer\s+(\S+)\s*$/i.exec(request.headers.authorization ?? '')?.[1];
    if (bearer === undefined && !['GET', 'HEAD'].includes(request.method) && isFromAnotherSite(request))
      throw new Refusal(403, message('refusal.other-site'));
    const { audience = 'staff' } = request.routeOptions.config;
    if (audience === 'anyone' || request.is404) return;
    const token = bearer ?? cookiePattern.exec(request.headers.cookie ?? '')?.[1];
    if (token === undefined) throw new Refusal(401, message('refusal.sign-in-first'));
    request.me = requireOwner(token, request);
    const shown = request.headers[PERSON_HEADER];
    if (shown !== undefined && shown !== encodeURIComponent(request.me.id))
      throw new Refusal(401, message('refusal.other-person'));
    reply.header(TEAM_HEADER, encodeURIComponent(request.me.team ?? ''));
    if (isIn(audience, request.me)) return;
    if (audience === 'students') throw new Refusal(403, message('refusal.students-only'));
    throw new Refusal(403, audience === 'staff' ? message('refusal.staff-only') : message('refusal.instructors-only'));
  });

  app.get('/api/session', { config: { audience: 'signed-in' } }, ({ me }) => sessionOf(me));
  app.post('/api/session', { config: { audience: 'anyone' } }, (request, reply) => {
    const { token } = z.object({ token: z.string().trim() }).parse(request.body);
    const me = requireOwner(token, request);
    reply.header('set-cookie', cookie(token, COOKIE_DAYS, request));
    return sessionOf(me);
  });
  app.delete('/api/session', { config: { audience: 'anyone' } }, (request, reply) => {
    reply.header('set-cookie', cookie('', 0, request));
    return {};
  });
}

/** SameSite alone would trust every other host of the university's domain. A client that is no browser sends neither header. */
function isFromAnotherSite({ headers, host }: FastifyRequest): boolean {
  const site = headers['sec-fetch-site'];
  if (site !== undefined) return site !== 'same-origin';
  return headers.origin !== undefined && headers.origin.replace(/^https?:\/\//, '') !== host;
}

/** A right token is never turned away: a class shares one address, and one student must not lock the rest out. */
class WrongTokens {
  private readonly counts = new Map<string, number>();
  private minuteEnds = 0;

  count(address: string): void {
    const now = performance.now();
    if (now >= this.minuteEnds) {
      this.counts.clear();
      this.minuteEnds = now + MINUTE_MS;
    }
    const count = (this.counts.get(address) ?? 0) + 1;
    this.counts.set(address, count);
    if (count > LIMITS.wrongTokensPerMinute)
      throw new Refusal(429, message('refusal.too-many-tokens'), Math.ceil((this.minuteEnds - now) / 1000));
  }
}
