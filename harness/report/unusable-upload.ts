import { hasCode, type Text } from '../messages/message.ts';
import type { Submission } from '../store/facts.ts';

/** Why an upload never reached a compiler. Its runs' verdict is `compile-error` all the same. */
export type Unusable = 'unreadable' | 'no-program';

export function whyUnreadable({ fault, program }: Submission): Text | null {
  return fault ?? program?.fault ?? null;
}

export function unusableKind(submission: Submission): Unusable | undefined {
  if (whyUnreadable(submission)) return 'unreadable';
  const recipe = submission.program?.recipe;
  if (!recipe?.rejection) return undefined;
  return submission.files.length === 0 || hasCode(recipe.rejectionReason, 'main.none') ? 'no-program' : undefined;
}
