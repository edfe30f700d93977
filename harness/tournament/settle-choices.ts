import type { Choices } from '../settings/choices.ts';
import { resolveChoices } from '../settings/precedence.ts';

export function settleChoices(given: Partial<Choices>, stored: undefined, assignment?: Partial<Choices>): Choices {
  return resolveChoices({ given, stored, assignment }).choices;
}
