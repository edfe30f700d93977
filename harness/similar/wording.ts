// The phrases that the terminal and the pages share.
import { type Message, message, type Text } from '../messages/message.ts';
import type { Pair, Ranking } from './api.ts';

export function percent(evidence: Pair['source']): string {
  return evidence ? `${Math.round(100 * evidence.share)}%` : '–';
}

export function planCount({ behaviour }: Pair): Text {
  return behaviour
    ? message('similar.plan-count', { count: behaviour.plans.length, compared: behaviour.compared })
    : '–';
}

export function remarksOn({ source, level }: Pair): Message[] {
  if (source === null || level === 'weak') return [];
  return [
    ...(source.identical ? [message('similar.identical')] : []),
    ...(source.a.counts && source.b.counts ? [] : [message('similar.superseded')]),
  ];
}

/** How to read the list as a whole. */
export function conclusionOf({ pairs }: Ranking): Message {
  if (pairs.length === 0) return message('similar.none');
  return message(pairs[0].level === 'weak' ? 'similar.only-weak' : 'similar.caution');
}
