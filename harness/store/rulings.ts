import { because } from '../messages/explained.ts';
import { message } from '../messages/message.ts';
import { groupBy } from '../support/group-by.ts';
import { type Decision, type DecisionOf, decisionsOf } from './decisions.ts';
import type { Result, StoredInstance } from './facts.ts';

export type Ruling = DecisionOf<'ruling'>;

/** A result as it counts. Where staff have ruled on it, `judged` is the one that is stored. */
export interface CountedResult extends Result {
  readonly overruled?: { readonly ruling: Ruling; readonly judged: Result };
  /** Under `--repeats` this is their median, and these are all of them, in the order of their seeds. */
  readonly repeats?: readonly CountedResult[];
}

/** Whether load leaves a result in doubt. A ruling ends the doubt. */
export function isDisturbed(result: Pick<CountedResult, 'disturbed' | 'overruled'> | undefined): boolean {
  return result?.disturbed === true && result.overruled === undefined;
}

/** The stored result, whatever staff have ruled. */
export function asJudged(result: CountedResult): Result {
  return result.overruled?.judged ?? result;
}

type Instance = Pick<StoredInstance, 'name' | 'hash'>;

/** Results are compared by identity to tell whether anything has changed, so each is overruled once by each ruling. */
const overruled = new WeakMap<Ruling, WeakMap<Result, CountedResult>>();

/**
 * Gives what a result counts as on an instance. Like a result, a ruling holds for any team with that program and those
 * parameters. It follows an instance that is renamed, but leaves alone another that has the same text.
 */
export function applyingRulings(
  decisions: readonly Decision[],
  instances: readonly Instance[],
): (result: Result, instance: Instance) => CountedResult {
  const rulings = groupBy(decisionsOf(decisions, 'ruling'), runKeyOf);
  if (rulings.size === 0) return (result) => result;
  const isRenamed = ({ instance, input }: Ruling): boolean =>
    !instances.some(({ name, hash }) => name === instance && hash === input);
  return (judged, { name }) => {
    const ruling = rulings.get(runKeyOf(judged))?.findLast((each) => each.instance === name || isRenamed(each));
    if (!ruling?.ruled) return judged;
    const known = overruled.get(ruling) ?? new WeakMap<Result, CountedResult>();
    const explained = because(message('run.ruled', { reason: ruling.reason }));
    const counted = known.get(judged) ?? {
      ...judged,
      ...ruling.ruled,
      ...explained,
      overruled: { ruling, judged },
    };
    overruled.set(ruling, known.set(judged, counted));
    return counted;
  };
}

function runKeyOf({ program, input, parameters = {} }: Pick<Result, 'program' | 'input' | 'parameters'>): string {
  return JSON.stringify([program, input, Object.entries(parameters).sort()]);
}
