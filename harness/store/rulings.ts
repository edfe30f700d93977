import { because } from '../messages/explained.ts';
import { message } from '../messages/message.ts';
import { type Decision, type DecisionOf, decisionsOf } from './decisions.ts';
import type { Result } from './facts.ts';

export type Ruling = DecisionOf<'ruling'>;

/** A result as it counts. Where staff have ruled on it, `judged` is the one that is stored. */
export interface CountedResult extends Result {
  readonly overruled?: { readonly ruling: Ruling; readonly judged: Result };
  /** Under `--repeats` this is their median, and these are all of them, in the order of their seeds. */
  readonly repeats?: readonly CountedResult[];
}

/** Whether load leaves a result in doubt. A ruling settles it. */
export function isDisturbed(result: Pick<CountedResult, 'disturbed' | 'overruled'> | undefined): boolean {
  return result?.disturbed === true && result.overruled === undefined;
}

/** Results are compared by identity to tell whether anything has changed, so each is overruled once. */
const overruled = new WeakMap<Result, CountedResult>();

/** Gives what each result counts as. Like a result, a ruling holds for any team with that program. */
export function applyingRulings(decisions: readonly Decision[]): (result: Result) => CountedResult {
  const rulings = new Map(decisionsOf(decisions, 'ruling').map((ruling) => [ruling.program + ruling.input, ruling]));
  if (rulings.size === 0) return (result) => result;
  return (judged) => {
    const ruling = rulings.get(judged.program + judged.input);
    if (!ruling?.ruled) return judged;
    const known = overruled.get(judged);
    if (known?.overruled?.ruling.number === ruling.number) return known;
    const explained = because(message('run.ruled', { reason: ruling.reason }));
    const counted = { ...judged, ...ruling.ruled, ...explained, overruled: { ruling, judged } };
    overruled.set(judged, counted);
    return counted;
  };
}
