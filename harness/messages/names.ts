import { type Message, message, type Text } from './message.ts';

/** Such as "alpha, beta, gamma and 2 more". */
export function firstNames(names: readonly Text[], most = 3): Message {
  return message('join.names', { names: names.slice(0, most), more: Math.max(0, names.length - most) });
}
