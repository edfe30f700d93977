import { signedPercent } from '../report/figures.ts';
import { compareValues } from '../scoring/comparison.ts';
import type { Direction } from '../scoring/gap.ts';
import type { StoredInstance } from '../store/facts.ts';
import { plural } from '../support/plural.ts';
import type { Confirmation } from './api.ts';
import type { Evaluator } from './evaluator.ts';
import type { Values } from './space.ts';

interface ConfirmOptions {
  readonly instances: readonly StoredInstance[];
  readonly unseen: boolean;
  readonly direction: Direction;
  readonly seed: number;
}

/** Plays the best values and the program's defaults, which it has when it is given none of the parameters. */
export async function confirm(
  play: Evaluator,
  best: Values,
  { instances, unseen, direction, seed }: ConfirmOptions,
): Promise<Confirmation> {
  const results = await play(instances.flatMap((instance) => [best, {}].map((values) => ({ values, instance }))));
  const pairs = instances.map(({ name }, at) => ({
    instance: name,
    a: results[2 * at].value,
    b: results[2 * at + 1].value,
  }));
  const { conclusion, wins, ties, losses, failures, relativeDifference } = compareValues(pairs, direction, seed);
  const facts = {
    conclusion,
    instances: instances.length,
    unseen,
    wins,
    ties,
    losses,
    failures: { best: failures.a, defaults: failures.b },
    relativeDifference,
  };
  return { ...facts, sentence: sentenceOf(facts) };
}

function sentenceOf({
  conclusion,
  instances,
  unseen,
  ties,
  failures,
  relativeDifference,
}: Omit<Confirmation, 'sentence'>): string {
  const where = unseen
    ? `On ${plural(instances, 'unseen instance')}`
    : 'On the only instance, which the search saw too,';
  if (failures.defaults === instances && failures.best < instances) {
    return `${where} the program failed whenever it had no parameters, so there are no defaults to compare with.`;
  }
  if (ties === instances) return `${where} these values do exactly as well as the defaults.`;
  const { mean, low, high } = relativeDifference;
  const size = `${signedPercent(mean)} (95% interval ${signedPercent(low)} to ${signedPercent(high)})`;
  if (conclusion === 'too-close') return `${where} these values and the defaults are too close to call: ${size}.`;
  return `${where} these values are ${conclusion} than the defaults: ${size}.${conclusion === 'worse' ? ' Keep the defaults.' : ''}`;
}
