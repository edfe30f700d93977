import type { Text } from '../../messages/message.ts';
import { inert } from '../../support/inert-text.ts';
import { translate } from '../locale.ts';

/** A message in the page's language. Its arguments may be a user's text, so their control characters are spelt out. */
export function show(text: Text): string {
  return inert(translate(text));
}
