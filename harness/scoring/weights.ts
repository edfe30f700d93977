import { namesPath } from '../support/path-pattern.ts';

/** Multipliers by an instance's name, or by a pattern such as `big-*`. */
export type Weights = Readonly<Record<string, number>>;

interface Weighed {
  readonly name: string;
  readonly origin: string;
}

/** An instance's own name wins over any pattern, and a later pattern over an earlier one. */
export function weightOf(instance: Weighed, weights: Weights): number {
  if (Object.hasOwn(weights, instance.name)) return weights[instance.name];
  return Object.entries(weights).findLast(([pattern]) => fits(pattern, instance))?.[1] ?? 1;
}

/** The patterns that fit no instance, which are probably misspelt. */
export function unusedWeights(instances: readonly Weighed[], weights: Weights): string[] {
  return Object.keys(weights).filter((pattern) => !instances.some((instance) => fits(pattern, instance)));
}

function fits(pattern: string, { name, origin }: Weighed): boolean {
  return namesPath(pattern, name) || namesPath(pattern, origin);
}
