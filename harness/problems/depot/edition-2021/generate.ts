import { seededDraw } from '../../../support/random.ts';
import { drawEveryField } from '../generator/families.ts';
import { completeRecipe, type GenerateOptions, generateInstance, requireWithin } from '../generator/generate.ts';
import type { Instance } from '../instance.ts';
import { RANGES_2021 } from './instance-text.ts';

/** Like the course's own tests of that year. */
export const COURSE = 'course';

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
