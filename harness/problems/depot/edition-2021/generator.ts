import type { Generator, Wanted } from '../../generator.ts';
import { DEPOT_GENERATOR, optionsOf } from '../generator/depot-generator.ts';
import { RANGES } from '../instance.ts';
import { formatInstance } from '../instance-text.ts';
import { COURSE, generateInstance2021 } from './generate.ts';

function sizesOf({ sizes }: Wanted): [centres: number, stores: number] {
  return [sizes?.centres ?? RANGES.centres[1], sizes?.stores ?? RANGES.stores[1]];
}

export const GENERATOR_2021: Generator = {
  families: { ...DEPOT_GENERATOR.families, [COURSE]: "like the course's tests: every field uniform, and c is 1 or 2" },
  sizes: DEPOT_GENERATOR.sizes,
  nameOf: (wanted) =>
    wanted.family === COURSE ? `${COURSE}-${sizesOf(wanted).join('x')}-${wanted.seed}` : DEPOT_GENERATOR.nameOf(wanted),
  generate: async (wanted) => Buffer.from(formatInstance(generateInstance2021(optionsOf(wanted)))),
};
