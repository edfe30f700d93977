import { z } from 'zod';
import { SEED_RANGE } from '../../../support/random.ts';
import type { Range } from '../../../support/range.ts';
import { RANGES } from '../instance.ts';
import { FAMILY_NAMES } from './families.ts';

const within = ([min, max]: Range): z.ZodOptional<z.ZodInt> => z.int().min(min).max(max).optional();

/** A corpus written down: each entry holds the flags of one `generate` command. */
export const MANIFEST_SCHEMA = z.strictObject({
  instances: z
    .array(
      z.strictObject({
        family: z.enum(FAMILY_NAMES),
        centres: within(RANGES.centres),
        stores: within(RANGES.stores),
        seed: within(SEED_RANGE),
        count: within([1, 100_000]),
      }),
    )
    .min(1),
});
