import pLimit, { type LimitFunction } from 'p-limit';
import { HarnessError } from '../support/errors.ts';
import type { Ending } from './launcher.ts';
import { type Command, type Confinement, Slot } from './slot.ts';

/** What to do in a slot: run a command, or an interaction. */
export type SlotWork<T> = (slot: Slot) => Promise<T>;

/** Someone may be waiting for our own work, and a run that it disturbs is repeated. */
const MOST_WAIT_FOR_TURN_MS = 5000;

/** Shares `--jobs` slots among runs, builds and our own heavy work, so that none takes a core from another. */
export class SlotPool {
  readonly jobs: number;
  private readonly confinement: Confinement;
  private readonly limit: LimitFunction;
  private readonly slots: Slot[] = [];
  private readonly idle: Slot[] = [];
  private closed = false;

  constructor(confinement: Confinement, jobs: number) {
    this.jobs = jobs;
    this.confinement = confinement;
    this.limit = pLimit(jobs);
  }

  run(command: Command): Promise<Ending> {
    return this.use((slot) => slot.run(command));
  }

  use<T>(work: SlotWork<T>): Promise<T> {
    return this.limit(() => this.runInSlot(work));
  }

  /** Keeps a slot empty during work that runs elsewhere, such as unpacking. After a few seconds it starts without one. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    return new Promise((resolve) => {
      let started: Promise<T> | undefined;
      const start = async (): Promise<void> => {
        clearTimeout(timer);
        started ??= Promise.resolve().then(work);
        resolve(started);
        await Promise.allSettled([started]);
      };
      const timer = setTimeout(start, MOST_WAIT_FOR_TURN_MS);
      void this.limit(start);
    });
  }

  /** Ends whatever is running; commands still waiting fail. */
  async close(): Promise<void> {
    this.closed = true;
    await Promise.all(this.slots.map((slot) => slot.close()));
  }

  private async runInSlot<T>(work: SlotWork<T>): Promise<T> {
    this.requireOpen();
    const slot = this.idle.pop() ?? (await this.addSlot());
    try {
      const ending = await work(slot);
      // A program ended by `close` did not crash.
      this.requireOpen();
      return ending;
    } finally {
      this.idle.push(slot);
    }
  }

  private async addSlot(): Promise<Slot> {
    const slot = await Slot.open(this.confinement);
    if (this.closed) await slot.close();
    this.requireOpen();
    this.slots.push(slot);
    return slot;
  }

  private requireOpen(): void {
    if (this.closed) throw new HarnessError('the harness is stopping');
  }
}
