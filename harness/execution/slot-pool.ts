import pLimit, { type LimitFunction } from 'p-limit';
import { HarnessError } from '../support/errors.ts';
import type { Ending } from './launcher.ts';
import { type Command, type Confinement, Slot } from './slot.ts';

/** What to do in a slot: run a command, or an interaction. */
export type SlotWork<T> = (slot: Slot) => Promise<T>;

/** Shares `--jobs` slots among builds and runs, and can clear them all for one command. */
export class SlotPool {
  readonly jobs: number;
  private readonly confinement: Confinement;
  private readonly limit: LimitFunction;
  private readonly oneAtATime = pLimit(1);
  private readonly slots: Slot[] = [];
  private readonly idle: Slot[] = [];
  private readonly running = new Set<Promise<unknown>>();
  /** Set while one command has, or waits for, the machine to itself. */
  private reserved: Promise<unknown> | undefined;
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
    return this.limit(async () => {
      while (this.reserved) await this.reserved;
      const ending = this.runInSlot(work);
      this.running.add(ending);
      try {
        return await ending;
      } finally {
        this.running.delete(ending);
      }
    });
  }

  /** Does this work once everything running has ended, and starts nothing else until it is done. */
  alone<T>(work: (use: <U>(work: SlotWork<U>) => Promise<U>) => Promise<T>): Promise<T> {
    return this.oneAtATime(async () => {
      const result = Promise.allSettled(this.running).then(() => work((inSlot) => this.runInSlot(inSlot)));
      this.reserved = Promise.allSettled([result]).then(() => {
        this.reserved = undefined;
      });
      await this.reserved;
      return result;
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
