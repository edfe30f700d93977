import pLimit, { type LimitFunction } from 'p-limit';
import { HarnessError } from '../input/errors.ts';
import type { Outcome } from './launcher.ts';
import { type Means, Slot, type Task } from './slot.ts';

export type RunTask = (task: Task) => Promise<Outcome>;

/** Shares `--jobs` slots among builds and runs, and can clear them all for one task. */
export class SlotPool {
  private readonly means: Means;
  private readonly limit: LimitFunction;
  private readonly oneAtATime = pLimit(1);
  private readonly slots: Slot[] = [];
  private readonly idle: Slot[] = [];
  private readonly running = new Set<Promise<unknown>>();
  /** Set while one task has, or waits for, the machine to itself. */
  private reserved: Promise<unknown> | undefined;
  private closed = false;

  constructor(means: Means, jobs: number) {
    this.means = means;
    this.limit = pLimit(jobs);
  }

  run(task: Task): Promise<Outcome> {
    return this.limit(async () => {
      while (this.reserved) await this.reserved;
      const outcome = this.runInSlot(task);
      this.running.add(outcome);
      try {
        return await outcome;
      } finally {
        this.running.delete(outcome);
      }
    });
  }

  /** Does this work once everything running has ended, and starts nothing else until it is done. */
  alone<T>(work: (run: RunTask) => Promise<T>): Promise<T> {
    return this.oneAtATime(async () => {
      const result = Promise.allSettled(this.running).then(() => work((task) => this.runInSlot(task)));
      this.reserved = Promise.allSettled([result]).then(() => {
        this.reserved = undefined;
      });
      await this.reserved;
      return result;
    });
  }

  /** Ends whatever is running; tasks still waiting fail. */
  async close(): Promise<void> {
    this.closed = true;
    await Promise.all(this.slots.map((slot) => slot.close()));
  }

  private async runInSlot(task: Task): Promise<Outcome> {
    this.requireOpen();
    const slot = this.idle.pop() ?? (await this.addSlot());
    try {
      const outcome = await slot.run(task);
      // A program ended by `close` did not crash.
      this.requireOpen();
      return outcome;
    } finally {
      this.idle.push(slot);
    }
  }

  private async addSlot(): Promise<Slot> {
    const slot = await Slot.open(this.means);
    if (this.closed) await slot.close();
    this.requireOpen();
    this.slots.push(slot);
    return slot;
  }

  private requireOpen(): void {
    if (this.closed) throw new HarnessError('the harness is stopping');
  }
}
