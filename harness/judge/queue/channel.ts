import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import type { Program } from '../../programs/build/program.ts';
import { HarnessError } from '../../support/errors.ts';
import type { Job } from '../runner.ts';
import { connect, type Server } from './connection.ts';
import { CHANNELS_KEY, type ChannelKeys, deleteChannel, keysOf, LAPSE_MS, listChannels, QUEUE_NAME } from './keys.ts';
import { encodeListing, PROTOCOL, type Probe, type Ticket } from './messages.ts';

const DETACH_WAIT_MS = 2000;

/** The coordinator's end of a channel. After any error it is closed and replaced, never reused. */
export class Channel {
  private readonly id: string;
  private readonly keys: ChannelKeys;
  private readonly redis: Redis;
  /** Waiting for a result blocks a connection. */
  private readonly listener: Redis;
  private readonly queue: Queue<Ticket>;
  private readonly programsSent = new Set<string>();
  private readonly inputUsers = new Map<string, number>();
  private listening = true;

  /** `owner` is the same for every channel of one run directory, so that a new one clears up after the last. */
  static async open(server: Server, owner: string): Promise<Channel> {
    const redis = await connect(server);
    try {
      for (const other of await listChannels(redis)) {
        if (other.startsWith(`${owner}-`) || !(await redis.exists(keysOf(other).alive)))
          await deleteChannel(redis, other);
      }
      const id = `${owner}-${randomBytes(6).toString('hex')}`;
      await redis.set(keysOf(id).alive, PROTOCOL, 'PX', LAPSE_MS);
      await redis.sadd(CHANNELS_KEY, id);
      return new Channel(id, redis, await connect(server));
    } catch (error) {
      redis.disconnect();
      throw error;
    }
  }

  private constructor(id: string, redis: Redis, listener: Redis) {
    this.id = id;
    this.keys = keysOf(id);
    this.redis = redis;
    this.listener = listener;
    this.queue = new Queue<Ticket>(QUEUE_NAME, {
      connection: redis,
      prefix: this.keys.prefix,
      streams: { events: { maxLen: 10 } },
      defaultJobOptions: { removeOnComplete: true },
    });
    // The next command on this connection reports the same failure.
    this.queue.on('error', () => {});
  }

  /** Commands on one connection keep their order, so the content is there before the ticket that names it. */
  async send(job: Job, ticket: Ticket): Promise<void> {
    const uploads = [...this.upload(job.program), ...(job.interactor ? this.upload(job.interactor.program) : [])];
    for (const { hash, text } of inputsOf(job)) {
      const users = this.inputUsers.get(hash) ?? 0;
      this.inputUsers.set(hash, users + 1);
      if (users === 0) uploads.push(this.redis.set(this.keys.content(`input-${hash}`), text));
    }
    await Promise.all([...uploads, this.queue.add('run', ticket, { lifo: ticket.avoid.length > 0 })]);
  }

  async probe(number: number, programs: readonly Program[]): Promise<void> {
    const probe: Probe = { number, programs: programs.map(({ key }) => key) };
    const uploads = programs.flatMap((program) => this.upload(program));
    await Promise.all([...uploads, this.redis.set(this.keys.probe, JSON.stringify(probe))]);
  }

  /** Ends one `send`. An instance leaves Redis with its last job, which keeps Redis small. */
  async release(job: Job): Promise<void> {
    const unused: string[] = [];
    for (const { hash } of inputsOf(job)) {
      const users = (this.inputUsers.get(hash) ?? 0) - 1;
      if (users > 0) {
        this.inputUsers.set(hash, users);
      } else {
        this.inputUsers.delete(hash);
        unused.push(this.keys.content(`input-${hash}`));
      }
    }
    if (unused.length > 0) await this.redis.del(unused);
  }

  /** The next result, or undefined after a short wait. */
  async nextResult(): Promise<Buffer | undefined> {
    try {
      return (await this.listener.blpopBuffer(this.keys.results, 0.25))?.[1];
    } catch (error) {
      if (this.listening) throw error;
      return undefined;
    }
  }

  /** Cuts short a wait for a result. */
  stopListening(): void {
    this.listening = false;
    this.listener.disconnect();
  }

  /** Tells workers that we are still here, and returns their own heartbeats by name. */
  async beat(): Promise<Record<string, string>> {
    if ((await this.redis.pexpire(this.keys.alive, LAPSE_MS)) === 0)
      throw new HarnessError('Redis has forgotten this tournament');
    return await this.redis.hgetall(this.keys.workers);
  }

  /** The tickets that BullMQ has given up on, with its reasons. */
  async takeFailed(): Promise<Array<{ number: number; reason: string }>> {
    const failed = (await this.queue.getFailed(0, 99)).filter(Boolean);
    await Promise.all(failed.map((job) => job.remove()));
    return failed.map(({ data, failedReason }) => ({ number: data.number, reason: failedReason }));
  }

  /** Leaves no key behind. An attached BullMQ worker would write some anew, so the living get a moment to detach. */
  async finish(workers: readonly string[]): Promise<void> {
    await this.redis.del(this.keys.alive);
    for (const end = performance.now() + DETACH_WAIT_MS; performance.now() < end; await sleep(10)) {
      if (!(await this.redis.hkeys(this.keys.workers)).some((name) => workers.includes(name))) break;
    }
    await deleteChannel(this.redis, this.id);
  }

  disconnect(): void {
    this.queue.close().catch(() => {});
    this.redis.disconnect();
    this.listener.disconnect();
  }

  private upload(program: Program): Array<Promise<unknown>> {
    if (this.programsSent.has(program.key)) return [];
    this.programsSent.add(program.key);
    return [
      ...program.files.map(({ hash, content }) => this.redis.set(this.keys.content(hash), content)),
      this.redis.set(this.keys.content(program.key), encodeListing(program)),
    ];
  }
}

function inputsOf({ input, interactor }: Job): Array<Job['input']> {
  return interactor ? [input, interactor.answer] : [input];
}
