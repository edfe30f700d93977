import { english } from './english.ts';
import type { Message, Text } from './message.ts';

/** The reason for a verdict, as results store it. */
export interface Explained {
  /** In English, as JSON and the terminal give it. */
  readonly detail: string;
  /** The same as a message. A checker's own words have none, nor has a result of release 1 or 2. */
  readonly reason?: Message | undefined;
}

/** Always sets both fields, so that spreading it over another reason replaces that one whole. */
export function because(text: Text): Explained {
  return { detail: english(text), reason: typeof text === 'string' ? undefined : text };
}

export function reasonOf({ detail, reason }: Explained): Text {
  return reason ?? detail;
}
