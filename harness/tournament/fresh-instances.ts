import type { Generator, Wanted } from '../problems/generator.ts';
import type { Problem } from '../problems/problem.ts';
import type { StoredInstance } from '../store/facts.ts';
import { InputError } from '../support/errors.ts';
import { unlessAborted } from '../support/in-window.ts';
import { didYouMean } from '../support/suggest.ts';
import type { Tournament } from './tournament.ts';

const FEWEST_IN_BATCH = 10;
/** Far from the seeds that anyone types, and so from those of a problem's own instances. */
const SEEDS_APART = 1_000_000;
/** A generator may read its seed into an `int`. */
const SEED_LIMIT = 2 ** 31;

/** Which fresh instances to generate. */
export interface Sampling {
  /** All of the generator's, if left out. */
  readonly families?: readonly string[];
  readonly sizes: Wanted['sizes'];
  readonly seed: number;
  /** The most instances to generate. */
  readonly budget: number;
}

export interface Generated {
  readonly instance: StoredInstance;
  readonly family: string | null;
}

export function generatorOf({ name, generator }: Problem): Generator {
  if (generator) return generator;
  throw new InputError(`--until-clear draws fresh instances, and ${name} has no generator`);
}

/** What to generate, batch by batch. Each holds every family equally often, so a search may stop after any. */
export function planBatches(generator: Generator, { families: named, sizes, seed, budget }: Sampling): Wanted[][] {
  const known = Object.keys(generator.families);
  for (const family of named ?? []) {
    if (known.includes(family)) continue;
    const choice = known.length > 0 ? `; choose from ${known.join(', ')}` : '; this generator has none';
    throw new InputError(`--family: there is no family "${family}"${didYouMean(family, known) || choice}`);
  }
  const foreign = Object.entries(sizes ?? {}).find(
    ([size, value]) => value !== undefined && !(size in generator.sizes),
  );
  if (foreign) throw new InputError(`--${foreign[0]}: this problem's generator chooses its own sizes`);

  const families = known.length > 0 ? [...new Set(named ?? known)] : [undefined];
  if (budget < families.length) {
    throw new InputError(`--budget ${budget} is less than one instance of each of the ${families.length} families`);
  }
  const wanted = Array.from({ length: budget - (budget % families.length) }, (_, at) => ({
    seed: (seed * SEEDS_APART + at) % SEED_LIMIT,
    family: families[at % families.length],
    sizes,
  }));
  const size = families.length * Math.ceil(FEWEST_IN_BATCH / families.length);
  return Array.from({ length: Math.ceil(wanted.length / size) }, (_, at) => wanted.slice(at * size, (at + 1) * size));
}

/** Generates the instances and stores their text, without listing them in the settings. */
export async function generateInstances(
  { problem, directory, signal }: Tournament,
  batch: readonly Wanted[],
): Promise<Generated[]> {
  const generator = generatorOf(problem);
  const generateOne = async (wanted: Wanted): Promise<Generated> => {
    const name = generator.nameOf(wanted);
    const { text, size } = problem.load(await generator.generate(wanted), name);
    signal.throwIfAborted();
    const hash = directory.blobs.put('instances', text);
    return { instance: { name, origin: name, hash, answer: null, size, bound: null }, family: wanted.family ?? null };
  };
  return await unlessAborted(Promise.all(batch.map(generateOne)), signal);
}
