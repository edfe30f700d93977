import type { Generator, Wanted } from '../../generator.ts';
import { RANGES } from '../instance.ts';
import { formatInstance } from '../instance-text.ts';
import { FAMILIES, FAMILY_NAMES, type FamilyName } from './families.ts';
import { type GenerateOptions, generatedName, generateInstance } from './generate.ts';

export function optionsOf({ seed, family, sizes }: Wanted): GenerateOptions {
  return { ...sizes, seed, family: family as FamilyName | undefined };
}

export const DEPOT_GENERATOR: Generator = {
  families: Object.fromEntries(
    ['balanced' as const, ...FAMILY_NAMES].map((name): [string, string] => [name, FAMILIES[name].summary]),
  ),
  sizes: {
    centres: { summary: 'number of centre sites (default: 50)', range: RANGES.centres },
    stores: { summary: 'number of store sites (default: 1000)', range: RANGES.stores },
  },
  nameOf: (wanted) => generatedName(optionsOf(wanted)),
  generate: async (wanted) => Buffer.from(formatInstance(generateInstance(optionsOf(wanted)))),
};
