import { namesPath } from '../support/path-pattern.ts';

/** Multipliers by an instance's name, or by a pattern such as `big-*`. */
export type Weights = Readonly<Record<string, number>>;

interface Weighed {
  readonly name: string;
  readonly origin: string;
}

/**
 * Undefined where there are none. An instance's own name wins over any pattern, and a later pattern over an earlier one.
 * The name of one among `all` means that one alone, so that a weight for `1` leaves `big/1` as it is.
 */
export function weightsOf(instances: readonly Weighed[], weights: Weights, all = instances): number[] | undefined {
  if (Object.keys(weights).length === 0) return undefined;
  const patterns = Object.entries(weights).filter(([key]) => !all.some(({ name }) => name === key));
  return instances.map((instance) =>
    Object.hasOwn(weights, instance.name)
      ? weights[instance.name]
      : (patterns.findLast(([pattern]) => fits(pattern, instance))?.[1] ?? 1),
  );
}

/** The patterns that fit no instance, which are probably misspelt. */
export function unusedWeights(instances: readonly Weighed[], weights: Weights): string[] {
  return Object.keys(weights).filter((pattern) => !instances.some((instance) => fits(pattern, instance)));
}

function fits(pattern: string, { name, origin }: Weighed): boolean {
  return namesPath(pattern, name) || namesPath(pattern, origin);
}
