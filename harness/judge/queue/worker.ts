import { setTimeout as sleep } from 'node:timers/promises';
import type { Redis } from 'ioredis';
import { HARNESS_VERSION } from '../../support/package-files.ts';
import { plural } from '../../support/plural.ts';
import { Attachment, type WorkerMachine } from './attachment.ts';
import { causeFrom, connect, refusalIn, type Server } from './connection.ts';
import { deleteChannel, keysOf, LAPSE_MS, listChannels } from './keys.ts';
import { type Heartbeat, PROTOCOL } from './messages.ts';

const POLL_MS = 100;
const RECONNECT_MS = 500;

/** Serves every tournament on a server until aborted. It fails only at the start, or if the server refuses it. */
export async function serveQueue(
  server: Server,
  machine: WorkerMachine,
  log: (message: string) => void,
  signal: AbortSignal,
): Promise<void> {
  let redis: Redis | undefined = await connect(server);
  log(`worker ${machine.name} is ready at ${server.label}, with ${plural(machine.jobs, 'job')} at a time`);
  while (!signal.aborted) {
    try {
      if (!redis) {
        redis = await connect(server);
        log('connected again');
      }
      await new WorkerSession(redis, machine, log).work(signal);
    } catch (error) {
      const refusal = refusalIn(server, error);
      if (refusal) throw refusal;
      if (redis) log(`lost Redis at ${server.label} (${causeFrom(server, error)}); trying again`);
      await sleep(RECONNECT_MS);
    } finally {
      redis?.disconnect();
      redis = undefined;
    }
  }
  redis?.disconnect();
}

/** A worker's time on one connection. */
class WorkerSession {
  private readonly redis: Redis;
  private readonly machine: WorkerMachine;
  private readonly log: (message: string) => void;
  private readonly attachments = new Map<string, Attachment>();
  private readonly refused = new Set<string>();
  private beats = 0;

  constructor(redis: Redis, machine: WorkerMachine, log: (message: string) => void) {
    this.redis = redis;
    this.machine = machine;
    this.log = log;
  }

  async work(signal: AbortSignal): Promise<void> {
    try {
      for (; !signal.aborted; await sleep(POLL_MS)) {
        const channels = new Set([...(await listChannels(this.redis)), ...this.attachments.keys()]);
        for (const channel of channels) await this.serveChannel(channel);
      }
      for (const channel of this.attachments.keys()) await this.redis.hdel(keysOf(channel).workers, this.machine.name);
    } finally {
      await Promise.all([...this.attachments.values()].map((attachment) => attachment.detach()));
    }
  }

  private async serveChannel(channel: string): Promise<void> {
    const keys = keysOf(channel);
    const protocol = await this.redis.get(keys.alive);
    if (protocol === null) return await this.leave(channel);
    const attachment = this.attachments.get(channel);
    if (attachment?.channelError) throw attachment.channelError;
    await attachment?.answerProbe();
    const heartbeat: Heartbeat = {
      beat: ++this.beats,
      jobs: this.machine.jobs,
      version: HARNESS_VERSION,
      protocol: PROTOCOL,
      answer: attachment?.answer,
    };
    await this.redis
      .multi()
      .hset(keys.workers, this.machine.name, JSON.stringify(heartbeat))
      .pexpire(keys.workers, LAPSE_MS)
      .exec();
    // The heartbeat lets a coordinator of another protocol say why this worker takes none of its jobs.
    if (protocol !== PROTOCOL && !this.refused.has(channel)) {
      this.refused.add(channel);
      this.log(`tournament ${channel} is run by another release of depot-judge; they cannot work together`);
    }
    if (protocol !== PROTOCOL || attachment) return;
    this.attachments.set(channel, new Attachment(this.redis, channel, this.machine));
    this.log(`joined tournament ${channel}`);
  }

  /** Clears up after a coordinator that was killed, too. */
  private async leave(channel: string): Promise<void> {
    const attachment = this.attachments.get(channel);
    const { workers } = keysOf(channel);
    this.attachments.delete(channel);
    await attachment?.detach();
    await deleteChannel(this.redis, channel, workers);
    await this.redis.hdel(workers, this.machine.name);
    if (attachment) this.log(`left tournament ${channel} after ${plural(attachment.finished, 'run')}`);
  }
}
