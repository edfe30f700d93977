import { DelayedError, type Job as QueuedJob, Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import { causeOf } from '../../support/errors.ts';
import { neverRan, type Run, type Runner } from '../runner.ts';
import { ContentCache } from './content-cache.ts';
import { type ChannelKeys, keysOf, QUEUE_NAME } from './keys.ts';
import { encodeResult, type Heartbeat, PROBE, TICKET, type Ticket } from './messages.ts';

/** This machine, as it offers itself to coordinators. */
export interface WorkerMachine {
  readonly name: string;
  readonly jobs: number;
  readonly sandboxed: boolean;
  readonly runner: Runner;
}

/** A killed worker's job is free again after its lock lapses and two checks have passed: within 9 s. */
const LOCK_MS = 5000;
const STALL_CHECK_MS = 2000;
const PASS_ON_MS = 300;

/** A worker's end of one channel. */
export class Attachment {
  finished = 0;
  /** Set when BullMQ has failed or lost its own connection, after which it would wait for ever. */
  channelError: Error | undefined;
  /** To the coordinator's latest probe, for the next heartbeat to carry. */
  answer: Heartbeat['answer'];
  private probed: string | null = null;
  private readonly redis: Redis;
  private readonly keys: ChannelKeys;
  private readonly machine: WorkerMachine;
  private readonly content: ContentCache;
  private readonly worker: Worker<unknown>;
  private detached = false;

  constructor(redis: Redis, channel: string, machine: WorkerMachine) {
    this.redis = redis;
    this.keys = keysOf(channel);
    this.machine = machine;
    this.content = new ContentCache((name) => redis.getBuffer(this.keys.content(name)));
    this.worker = new Worker<unknown>(QUEUE_NAME, (job, token) => this.process(job, token), {
      connection: redis,
      prefix: this.keys.prefix,
      concurrency: machine.jobs,
      lockDuration: LOCK_MS,
      stalledInterval: STALL_CHECK_MS,
      maxStalledCount: 5,
      drainDelay: 1,
    });
    this.worker.on('error', (error) => {
      // A lock lost while this process was paused is no reason to start afresh.
      if (/\block\b|Missing key/i.test(error.message)) return;
      this.channelError ??= error;
      // BullMQ would try again at once, in a loop that can keep timers and signals from ever being heard.
      void this.detach();
    });
  }

  /** Asking the compilers their versions takes a while, so heartbeats do not wait for it. */
  async answerProbe(): Promise<void> {
    const text = await this.redis.get(this.keys.probe);
    if (text === null || text === this.probed) return;
    this.probed = text;
    const { number, programs } = PROBE.parse(JSON.parse(text));
    Promise.all(programs.map((key) => this.content.program(key)))
      .then((fetched) => this.machine.runner.describe(fetched))
      .then(
        (machine) => {
          if (text === this.probed) this.answer = { probe: number, machine };
        },
        (error: Error) => {
          this.channelError ??= error;
        },
      );
  }

  /** Jobs in hand are dropped; BullMQ gives them to another worker. */
  async detach(): Promise<void> {
    this.detached = true;
    await this.worker.close(true).catch(() => {});
  }

  private async process(job: QueuedJob<unknown>, token: string | undefined): Promise<void> {
    const ticket = TICKET.parse(job.data);
    if (ticket.avoid.includes(this.machine.name)) {
      await job.moveToDelayed(Date.now() + PASS_ON_MS, token);
      throw new DelayedError();
    }
    const run = await this.execute(ticket).catch((error: unknown) =>
      neverRan({ verdict: 'judge-error', detail: causeOf(error) }),
    );
    // This error tells BullMQ to leave the job as it is.
    if (this.detached) throw new DelayedError();
    await this.redis.rpush(this.keys.results, encodeResult(ticket.number, { ...run, worker: this.machine.name }));
    this.finished++;
  }

  private async execute({ number, avoid, sandboxRequired, ...job }: Ticket): Promise<Run> {
    if (sandboxRequired && !this.machine.sandboxed) {
      return neverRan({ verdict: 'judge-error', detail: 'the tournament requires a sandbox and the worker has none' });
    }
    const [program, text] = await Promise.all([this.content.program(job.program), this.content.input(job.input)]);
    const interactor = job.interactor && {
      ...job.interactor,
      program: await this.content.program(job.interactor.program),
      answer: { hash: job.interactor.answer, text: await this.content.input(job.interactor.answer) },
    };
    return await this.machine.runner.execute({ ...job, program, input: { hash: job.input, text }, interactor });
  }
}
