import { seededDraw } from '../../../support/random.ts';
import type { Generator, Wanted } from '../../generator.ts';
import { DEPOT_GENERATOR, optionsOf } from '../generator/depot-generator.ts';
import { drawEveryField } from '../generator/families.ts';
import { completeRecipe, type GenerateOptions, generateInstance, requireWithin } from '../generator/generate.ts';
import { type Instance, RANGES } from '../instance.ts';
import { formatInstance } from '../instance-text.ts';
import { RANGES_2021 } from './instance-text.ts';

/** Like the course's own tests of that year. */
const COURSE = 'course';

function sizesOf({ sizes }: Wanted): [centres: number, stores: number] {
  return [sizes?.centres ?? RANGES.centres[1], sizes?.stores ?? RANGES.stores[1]];
}

export interface GenerateOptions2021 extends Omit<GenerateOptions, 'family'> {
  readonly family?: GenerateOptions['family'] | typeof COURSE;
  /** 1 for single sourcing, which three seeds in four give by default. */
  readonly sourcing?: 1 | 2;
}

export function generateInstance2021({ family, sourcing, ...rest }: GenerateOptions2021): Instance {
  const { centres, stores, seed } = completeRecipe(rest);
  if (sourcing !== undefined) requireWithin('sourcing', sourcing, [1, 2]);
  const instance =
    family === COURSE
      ? drawEveryField(seededDraw(seed), centres, stores, { ...RANGES_2021, shippingCost: [1, 2] })
      : generateInstance({ ...rest, family });
  return { ...instance, sourcing: sourcing ?? (seed % 4 === 0 ? 2 : 1) };
}

export const GENERATOR_2021: Generator = {
  families: { ...DEPOT_GENERATOR.families, [COURSE]: "like the course's tests: every field uniform, and c is 1 or 2" },
  sizes: DEPOT_GENERATOR.sizes,
  nameOf: (wanted) =>
    wanted.family === COURSE ? `${COURSE}-${sizesOf(wanted).join('x')}-${wanted.seed}` : DEPOT_GENERATOR.nameOf(wanted),
  generate: async (wanted) => Buffer.from(formatInstance(generateInstance2021(optionsOf(wanted)))),
};
