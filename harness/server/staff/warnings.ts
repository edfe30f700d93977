import { english } from '../../messages/english.ts';
import type { Text } from '../../messages/message.ts';

const MOST_KEPT = 5;

/** Passes warnings on, and keeps the last few for the staff's page, since nobody watches a service's log. */
export class Warnings {
  private readonly warn: (message: string) => void;
  /** By their English. */
  private readonly kept = new Map<string, { readonly text: Text; readonly at: number }>();

  constructor(warn: (message: string) => void) {
    this.warn = warn;
  }

  /** One that is among the last few is not passed on again. */
  readonly add = (text: Text): void => {
    const message = english(text);
    if (!this.kept.delete(message)) this.warn(message);
    this.kept.set(message, { text, at: Date.now() });
    for (const old of [...this.kept.keys()].slice(0, -MOST_KEPT)) this.kept.delete(old);
  };

  newestFirst(): Array<{ message: string; text: Text; at: number }> {
    return [...this.kept].map(([message, warning]) => ({ message, ...warning })).reverse();
  }
}
