import { isIP } from 'node:net';
import { Redis, type RedisOptions } from 'ioredis';
import { causeOf, errorCode, HarnessError, InputError } from '../../support/errors.ts';

/** A Redis server. `label` has no password, so it is safe to show. */
export interface Server {
  readonly label: string;
  readonly options: RedisOptions;
}

const ANSWER_MS = 10_000;
/** The first that can wait for a fraction of a second. */
const LEAST_MAJOR_VERSION = 6;

/** Its errors never repeat the address, which may hold a password. */
export function parseServer(address: string): Server {
  const expected = '--queue must look like redis://HOST:PORT or rediss://:PASSWORD@HOST:PORT/DB';
  try {
    const url = new URL(address);
    if (
      !/^rediss?:$/.test(url.protocol) ||
      url.hostname === '' ||
      !/^\/?\d*$/.test(url.pathname) ||
      url.search ||
      url.hash
    ) {
      throw new TypeError(expected);
    }
    const host = url.hostname.replace(/^\[|\]$/g, '');
    return {
      label: `${url.protocol}//${url.host}${url.pathname}`,
      options: {
        host,
        port: Number(url.port || 6379),
        db: Number(url.pathname.slice(1)),
        username: decodeURIComponent(url.username) || undefined,
        password: decodeURIComponent(url.password) || process.env.DEPOT_JUDGE_REDIS_PASSWORD,
        tls: url.protocol === 'rediss:' ? { servername: isIP(host) ? undefined : host } : undefined,
      },
    };
  } catch {
    throw new InputError(`${expected}, with any symbols in the password percent-encoded`);
  }
}

/**
 * A connection that never reconnects: after any break the caller starts afresh, because a server that comes back
 * may have forgotten everything. Throws an `InputError` if the server refuses us or is too old, and otherwise a
 * `HarnessError`.
 */
export async function connect(server: Server): Promise<Redis> {
  const redis = new Redis({
    ...server.options,
    // We ask for INFO ourselves, and say more clearly if it is refused.
    enableReadyCheck: false,
    lazyConnect: true,
    retryStrategy: null,
    maxRetriesPerRequest: null,
    connectTimeout: ANSWER_MS,
    commandTimeout: ANSWER_MS,
    disconnectTimeout: 100,
  });
  let firstError: unknown;
  redis.on('error', (error) => {
    firstError ??= error;
  });
  try {
    await redis.connect();
    const about = await redis.info('server');
    if (firstError) throw firstError;
    requireVersion(server, about);
    return redis;
  } catch (error) {
    redis.disconnect();
    throw refusalIn(server, firstError ?? error) ?? unreachable(server, firstError ?? error);
  }
}

function requireVersion({ label }: Server, about: string): void {
  const version = /^redis_version:([\d.]+)/m.exec(about)?.[1];
  if (version !== undefined && Number.parseInt(version, 10) < LEAST_MAJOR_VERSION) {
    throw new InputError(`${label}: this is Redis ${version}, and ${LEAST_MAJOR_VERSION}.0 or later is needed`);
  }
}

/** The error to stop with, if this one means that trying again cannot help. */
export function refusalIn(server: Server, error: unknown): InputError | undefined {
  if (error instanceof InputError) return error;
  const cause = causeFrom(server, error);
  const refusal = (reason: string): InputError => new InputError(`${server.label}: ${reason}`);
  if (/WRONGPASS|invalid password/i.test(cause)) return refusal('Redis refused the password');
  if (/NOAUTH/.test(cause))
    return refusal('Redis needs a password; put it in the address or in DEPOT_JUDGE_REDIS_PASSWORD');
  if (/DB index/.test(cause)) return refusal('Redis has no database of that number');
  if (/unknown command .(auth|hello)\b/i.test(cause))
    return refusal('this Redis takes no password, since its AUTH command is disabled');
  if (/NOPERM|unknown (redis )?command|user executing the script|ACL failure/i.test(cause)) {
    return refusal(`Redis denies what the queue needs (${cause}); give this user "~* +@all -@dangerous +info"`);
  }
  return undefined;
}

/** Redis repeats the arguments of a command that it does not know, even a password, cut short or not. */
export function causeFrom({ options: { password } }: Server, error: unknown): string {
  const cause = causeOf(error).replace(/,? with args beginning with.*/s, '');
  // Replacing a word as short as `a` would garble every message, and give the word away.
  return password && password.length > 3 ? cause.replaceAll(password, '***') : cause;
}

function unreachable(server: Server, error: unknown): HarnessError {
  const cause = errorCode(error) === 'ECONNREFUSED' ? 'the connection was refused' : causeFrom(server, error);
  const hint = /certificate/i.test(cause) ? "; name your authority's certificate in NODE_EXTRA_CA_CERTS" : '';
  return new HarnessError(`cannot reach Redis at ${server.label}: ${cause}${hint}`);
}
