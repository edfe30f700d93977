const MOST_KEPT = 5;

/** Passes warnings on, and keeps the last few for the staff's page, since nobody watches a service's log. */
export class Warnings {
  private readonly warn: (message: string) => void;
  private readonly times = new Map<string, number>();

  constructor(warn: (message: string) => void) {
    this.warn = warn;
  }

  /** One that is among the last few is not passed on again. */
  readonly add = (message: string): void => {
    if (!this.times.delete(message)) this.warn(message);
    this.times.set(message, Date.now());
    for (const old of [...this.times.keys()].slice(0, -MOST_KEPT)) this.times.delete(old);
  };

  newestFirst(): Array<{ message: string; at: number }> {
    return [...this.times].map(([message, at]) => ({ message, at })).reverse();
  }
}
