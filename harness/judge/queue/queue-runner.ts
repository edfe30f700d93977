import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Program } from '../../programs/build/program.ts';
import type { Machine } from '../../store/facts.ts';
import { causeOf, HarnessError } from '../../support/errors.ts';
import { contentHash } from '../../support/hash.ts';
import { anyOf } from '../machine.ts';
import { type Job, neverRan, type Run, type Runner } from '../runner.ts';
import { Channel } from './channel.ts';
import { connect, parseServer, refusalIn, type Server } from './connection.ts';
import { decodeResult } from './messages.ts';
import { WorkerList } from './worker-list.ts';

export interface QueueOptions {
  /** The run directory, if the user named one. */
  readonly out: string | undefined;
  /** How long to go on with no server or no worker. */
  readonly patienceMs: number;
  readonly sandboxRequired: boolean;
  readonly warn: (message: string) => void;
}

interface Pending {
  readonly job: Job;
  readonly resolve: (run: Run) => void;
  readonly reject: (error: unknown) => void;
  /** The judge-errors that workers have returned for it so far. */
  readonly errors: Array<Run & { worker: string }>;
}

interface PendingProbe {
  readonly number: number;
  readonly programs: readonly Program[];
  readonly resolve: (machines: Machine[]) => void;
  readonly reject: (error: unknown) => void;
}

const BEAT_MS = 500;
const FIRST_WAIT_NOTE_MS = 3000;
const SMALLEST_WINDOW = 32;
const LARGEST_WINDOW = 2048;

/**
 * Hands jobs to workers. Redis is only a messenger: the jobs in hand are kept here and sent again on a new channel
 * after any break, and the first result for a job is the only one that counts.
 */
export class QueueRunner implements Runner {
  window = SMALLEST_WINDOW;
  private readonly server: Server;
  private readonly options: QueueOptions;
  private readonly workers: WorkerList;
  private readonly pending = new Map<number, Pending>();
  private ticketsIssued = 0;
  private probesIssued = 0;
  private probe: PendingProbe | undefined;
  private channel: Channel | undefined;
  private channelError: unknown;
  private serving: Promise<void> | undefined;
  private fatal: unknown;
  private closed = false;

  /** Fails at once for a wrong address or password. */
  static async open(address: string, options: QueueOptions): Promise<QueueRunner> {
    const server = parseServer(address);
    (await connect(server)).disconnect();
    return new QueueRunner(server, options);
  }

  private constructor(server: Server, options: QueueOptions) {
    this.server = server;
    this.options = options;
    this.workers = new WorkerList(options.warn);
  }

  get parallelism(): number {
    return Math.max(1, this.workers.slots());
  }

  /** Waits for a worker, since each has compilers of its own. */
  async describe(programs: readonly Program[]): Promise<Machine> {
    if (this.fatal) throw this.fatal;
    const { sandboxRequired } = this.options;
    if (programs.length === 0) return { toolchains: {}, sandboxed: sandboxRequired, unenforced: [] };
    this.startServing();
    const machines = await new Promise<Machine[]>((resolve, reject) => {
      this.probe = { number: ++this.probesIssued, programs, resolve, reject };
      this.sendProbe();
    });
    const eligible = machines.filter(({ sandboxed }) => sandboxed || !sandboxRequired);
    return anyOf(eligible);
  }

  /** A worker builds a program when it first meets it. */
  async prepare(): Promise<void> {}

  execute(job: Job): Promise<Run> {
    if (this.fatal) return Promise.reject(this.fatal);
    this.startServing();
    return new Promise((resolve, reject) => this.issue({ job, resolve, reject, errors: [] }));
  }

  async close(): Promise<void> {
    this.closed = true;
    this.channel?.stopListening();
    await this.serving;
  }

  private startServing(): void {
    this.serving ??= this.serve().catch((error: unknown) => {
      this.fatal = error;
      this.probe?.reject(error);
      for (const { reject } of this.pending.values()) reject(error);
    });
  }

  private sendProbe(): void {
    const { probe } = this;
    if (probe) this.inBackground((channel) => channel.probe(probe.number, probe.programs));
  }

  private issue(pending: Pending): void {
    const number = ++this.ticketsIssued;
    this.pending.set(number, pending);
    this.send(number, pending);
  }

  private send(number: number, { job, errors }: Pending): void {
    const { program, input, limits, seed, parameters, repeat } = job;
    const avoid = errors.map(({ worker }) => worker);
    const interactor = job.interactor && {
      ...job.interactor,
      program: job.interactor.program.key,
      answer: job.interactor.answer.hash,
    };
    const ticket = {
      number,
      program: program.key,
      input: input.hash,
      interactor,
      limits,
      seed,
      parameters,
      repeat,
      avoid,
    };
    this.inBackground((channel) => channel.send(job, { ...ticket, sandboxRequired: this.options.sandboxRequired }));
  }

  private inBackground(operation: (channel: Channel) => Promise<void>): void {
    const { channel } = this;
    if (!channel) return;
    operation(channel).catch((error: unknown) => {
      if (channel === this.channel) this.channelError ??= error;
    });
  }

  /** Undefined if the job has its result already, as when a worker thought dead answers after its successor. */
  private take(number: number): Pending | undefined {
    const pending = this.pending.get(number);
    this.pending.delete(number);
    if (pending) this.inBackground((channel) => channel.release(pending.job));
    return pending;
  }

  private async serve(): Promise<void> {
    const { out, patienceMs, warn } = this.options;
    const owner = contentHash(out === undefined ? randomUUID() : `${hostname()}:${resolve(out)}`).slice(0, 12);
    let troubleSince: number | undefined;
    while (!this.closed) {
      const ticketsBefore = this.ticketsIssued;
      const openedAt = performance.now();
      try {
        this.channelError = undefined;
        this.channel = await Channel.open(this.server, owner);
        this.sendProbe();
        for (const [number, pending] of this.pending) this.send(number, pending);
        const noWorker = await this.listen(this.channel);
        // If this fails, the channel lapses and the next worker or coordinator clears it.
        await this.channel.finish(this.workers.present()).catch(() => {});
        this.fatal = noWorker;
      } catch (error) {
        const refusal = refusalIn(this.server, error);
        if (refusal) throw refusal;
        // A server that accepts connections but fails every job, as a full one does, is one long outage.
        const hadRecovered =
          this.channel && (this.ticketsIssued > ticketsBefore || performance.now() - openedAt > 3000);
        if (hadRecovered || troubleSince === undefined) {
          troubleSince = performance.now();
          if (!this.closed) warn(`lost Redis at ${this.server.label} (${causeOf(error)}); trying again`);
        }
        if (performance.now() - troubleSince > patienceMs) {
          throw new HarnessError(`gave up on Redis after ${patienceMs / 1000} s: ${causeOf(error)}`);
        }
      } finally {
        this.channel?.disconnect();
        this.channel = undefined;
      }
      if (this.fatal) throw this.fatal;
      if (!this.closed) await sleep(BEAT_MS);
    }
  }

  /** Takes results until closed, or until it has had no worker for too long, which it returns as an error. */
  private async listen(channel: Channel): Promise<HarnessError | undefined> {
    let workerSeenAt = performance.now();
    let waitingNoted = false;
    for (let beatAt = Number.NEGATIVE_INFINITY; !this.closed; ) {
      if (this.channelError) throw this.channelError;
      if (performance.now() - beatAt >= BEAT_MS) {
        await this.checkOnWorkers(channel);
        beatAt = performance.now();
        if (this.workers.present().length > 0) [workerSeenAt, waitingNoted] = [beatAt, false];
        const advice = `start one with: depot-judge worker --queue ${this.server.label}`;
        if (beatAt - workerSeenAt > this.options.patienceMs) {
          return new HarnessError(`no worker for ${this.options.patienceMs / 1000} s; ${advice}`);
        }
        if (beatAt - workerSeenAt > FIRST_WAIT_NOTE_MS && !waitingNoted) {
          this.options.warn(`no worker is connected, still waiting; ${advice}`);
          waitingNoted = true;
        }
      }
      const message = await channel.nextResult();
      if (message) this.receive(message);
    }
    return undefined;
  }

  private async checkOnWorkers(channel: Channel): Promise<void> {
    this.workers.hear(await channel.beat());
    const machines = this.probe && this.workers.answers(this.probe.number);
    if (machines) {
      this.probe?.resolve(machines);
      this.probe = undefined;
    }
    this.window = Math.min(LARGEST_WINDOW, Math.max(SMALLEST_WINDOW, 4 * this.workers.slots()));
    for (const { number, reason } of await channel.takeFailed()) {
      this.take(number)?.resolve(neverRan({ verdict: 'judge-error', detail: `no worker could finish it: ${reason}` }));
    }
    for (const [number, { errors }] of this.pending) {
      if (errors.length > 0 && !this.hasUntriedWorker(errors)) this.take(number)?.resolve(errors[0]);
    }
  }

  private hasUntriedWorker(errors: Pending['errors']): boolean {
    return this.workers.present().some((name) => !errors.some(({ worker }) => worker === name));
  }

  private receive(message: Buffer): void {
    const { number, run } = decodeResult(message);
    const pending = this.take(number);
    if (!pending) return;
    if (run.failure?.verdict === 'judge-error') {
      this.workers.warnOnce(`worker ${run.worker} could not judge a run: ${run.failure.detail}`);
      // Another worker may do better. If there is none, `checkOnWorkers` lets this result stand.
      this.issue({ ...pending, errors: [...pending.errors, run] });
    } else {
      this.workers.compare(pending.job, run);
      pending.resolve(run);
    }
  }
}
