// The phrases that findings share.
import { reasonOf } from '../../messages/explained.ts';
import { type Message, message, type Text } from '../../messages/message.ts';
import { shownVerdict, verdictText } from '../../messages/shown-verdict.ts';
import type { Result } from '../../store/facts.ts';
import { shellWord } from '../../support/shell-word.ts';
import type { Case } from './cases.ts';
import type { Cell } from './subject.ts';

/** One after another, without those that do not apply. */
export function sentences(...items: ReadonlyArray<Message | false>): Message {
  return message('part.sentences', { items: items.filter((item) => item !== false) });
}

/** Such as "On a-1" or "On a-1 (and 2 more instances)". */
export function onInstances([first, ...others]: readonly Case[]): Message {
  return message('part.on', { instance: first.column.name, more: others.length });
}

export function points(score: number): Message {
  return message('part.points', { count: Number(score.toFixed(2)) });
}

/** Such as "alpha gets 3 points for 120". */
export function earns({ team, score, value }: Cell): Message {
  return message('part.earns', { team, points: points(score), value });
}

/** Only its first line. */
export function quoted(text: Text): Message {
  return message('part.quoted', { text });
}

/** A run's verdict, with its reason. */
export function failureOf(result: Result): Message {
  return message('part.failure', { verdict: verdictText(shownVerdict(result)), reason: quoted(reasonOf(result)) });
}

export function withAside(text: Text, aside: Text | undefined): Text {
  return aside ? message('join.with-advice', { text, advice: aside }) : text;
}

export function command(...words: readonly string[]): string {
  return `\`depot-judge ${words.map(shellWord).join(' ')}\``;
}
