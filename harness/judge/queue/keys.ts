import type { Redis } from 'ioredis';

/** The set of channels that workers should serve. Redis drops it with its last member. */
export const CHANNELS_KEY = 'depot-judge:channels';

export const QUEUE_NAME = 'jobs';

/** How long a channel outlives its coordinator's last heartbeat. */
export const LAPSE_MS = 30_000;

export interface ChannelKeys {
  /** Every key of the channel, BullMQ's included, starts with this. */
  readonly prefix: string;
  /** Exists while the coordinator does, and holds its protocol version. */
  readonly alive: string;
  /** A hash with each attached worker's latest heartbeat. */
  readonly workers: string;
  /** The coordinator's latest question to all workers. */
  readonly probe: string;
  readonly results: string;
  content(hash: string): string;
}

/**
 * A channel is one coordinator's queue for as long as one connection lasts. Once it has lapsed it never returns,
 * so anyone may then delete its keys.
 */
export function keysOf(channel: string): ChannelKeys {
  const prefix = `depot-judge:${channel}`;
  return {
    prefix,
    alive: `${prefix}:alive`,
    workers: `${prefix}:workers`,
    probe: `${prefix}:probe`,
    results: `${prefix}:results`,
    content: (hash) => `${prefix}:content:${hash}`,
  };
}

export async function listChannels(redis: Redis): Promise<string[]> {
  // The id goes into a pattern for deleting keys.
  return (await redis.smembers(CHANNELS_KEY)).filter((channel) => /^[\w-]+$/.test(channel));
}

export async function deleteChannel(redis: Redis, channel: string, spared?: string): Promise<void> {
  for await (const keys of redis.scanStream({ match: `${keysOf(channel).prefix}:*`, count: 1000 }) as AsyncIterable<
    string[]
  >) {
    const unwanted = keys.filter((key) => key !== spared);
    if (unwanted.length > 0) await redis.unlink(unwanted);
  }
  await redis.srem(CHANNELS_KEY, channel);
}
