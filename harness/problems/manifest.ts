import * as z from 'zod';
import { readYaml } from '../input/yaml-file.ts';
import { SEED_RANGE } from '../support/random.ts';
import type { Range } from '../support/range.ts';
import { type Generator, MOST_INSTANCES } from './generator.ts';

/** The flags of one `generate` command. The other keys are the generator's sizes. */
export interface Batch {
  readonly family?: string | undefined;
  readonly seed?: number | undefined;
  readonly count?: number | undefined;
}

const within = ([min, max]: Range): z.ZodOptional<z.ZodInt> => z.int().min(min).max(max).optional();

/** A corpus written down. */
export function readManifest(path: string, { families, sizes }: Generator): Batch[] {
  const names = Object.keys(families);
  const batch = z.strictObject({
    ...(names.length > 0 && { family: z.enum(names) }),
    ...Object.fromEntries(Object.entries(sizes).map(([name, { range }]) => [name, within(range)])),
    seed: within(SEED_RANGE),
    count: within([1, MOST_INSTANCES]),
  });
  return readYaml(path, z.strictObject({ instances: z.array(batch).min(1) })).instances as Batch[];
}
