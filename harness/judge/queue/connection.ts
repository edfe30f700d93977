import { isIP } from 'node:net';
import { Redis, type RedisOptions } from 'ioredis';
import { causeOf, errorCode, HarnessError, InputError } from '../../support/errors.ts';

/** A Redis server. `label` has no password, so it is safe to show. */
export interface Server {
  readonly label: string;
  readonly options: RedisOptions;
}

const ANSWER_MS = 10_000;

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
 * A connection that never mends itself: after any break the caller starts afresh, because a server that comes back
 * may have forgotten everything. Throws an `InputError` for a refused password and a `HarnessError` otherwise.
 */
export async function connect({ label, options }: Server): Promise<Redis> {
  const redis = new Redis({
    ...options,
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
    await redis.ping();
    if (firstError) throw firstError;
    return redis;
  } catch (error) {
    redis.disconnect();
    throw explain(label, firstError ?? error);
  }
}

function explain(label: string, error: unknown): Error {
  const cause = causeOf(error);
  if (/WRONGPASS|invalid password/i.test(cause)) return new InputError(`${label}: Redis refused the password`);
  if (/NOAUTH/.test(cause)) {
    return new InputError(`${label}: Redis needs a password; put it in the address or in DEPOT_JUDGE_REDIS_PASSWORD`);
  }
  if (/DB index/.test(cause)) return new InputError(`${label}: Redis has no database of that number`);
  const reason = errorCode(error) === 'ECONNREFUSED' ? 'the connection was refused' : cause;
  const hint = /certificate/i.test(cause) ? "; name your authority's certificate in NODE_EXTRA_CA_CERTS" : '';
  return new HarnessError(`cannot reach Redis at ${label}: ${reason}${hint}`);
}
