import { english } from '../../messages/english.ts';
import type { Message, Text } from '../../messages/message.ts';

/** A request that is turned down. Whoever asked gets its message in English, and its reason for a page to translate. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly status: number;
  readonly reason: Message | undefined;
  readonly retryAfterSeconds: number | undefined;

  constructor(status: number, text: Text, retryAfterSeconds?: number) {
    super(english(text));
    this.reason = typeof text === 'string' ? undefined : text;
    this.status = status;
    this.retryAfterSeconds = retryAfterSeconds;
  }
}
