import { message, type Text } from './message.ts';

/** What a problem calls its objective. Our own names for it are translated, and a course's is shown as it is. */
export function valueNameText(name: string): Text {
  return name === 'profit' || name === 'value' || name === 'score' ? message(`value.${name}`) : name;
}
