import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, Option } from 'commander';
import { FAMILIES, FAMILY_NAMES } from '../problems/depot/generator/families.ts';
import { type GenerateOptions, generatedName, generateInstance } from '../problems/depot/generator/generate.ts';
import { RANGES } from '../problems/depot/instance.ts';
import { formatInstance } from '../problems/depot/instance-text.ts';
import { atPath, InputError } from '../support/errors.ts';
import { plural } from '../support/plural.ts';
import { SEED_RANGE } from '../support/random.ts';
import { writeAtomically } from '../support/write-file.ts';
import { examples, integerIn } from './options.ts';
import { note } from './output.ts';

interface Batch extends GenerateOptions {
  readonly count?: number;
}

interface GenerateFlags extends Batch {
  readonly out?: string;
  readonly manifest?: string;
}

const MOST_INSTANCES = 100_000;

export function addGenerate(program: Command): void {
  const families = FAMILY_NAMES.map((name) => `  ${name.padEnd(14)}${FAMILIES[name].summary}`);
  program
    .command('generate')
    .description('make instances; the same seed always gives the same bytes')
    .addOption(new Option('--family <name>', 'kind of instance (default: balanced)').choices(FAMILY_NAMES))
    .option('--centres <n>', 'number of centre sites (default: 50)', integerIn(RANGES.centres))
    .option('--stores <m>', 'number of store sites (default: 1000)', integerIn(RANGES.stores))
    .option('--seed <s>', 'first seed (default: 1)', integerIn(SEED_RANGE))
    .option('--count <k>', 'how many, with consecutive seeds', integerIn([1, MOST_INSTANCES]))
    .addOption(
      new Option('--manifest <file>', 'make the corpus that a YAML manifest lists').conflicts([
        'family',
        'centres',
        'stores',
        'seed',
        'count',
      ]),
    )
    .option('--out <dir>', 'folder to write to; without it, one instance is printed')
    .addHelpText('after', `\nFamilies:\n${families.join('\n')}`)
    .addHelpText(
      'after',
      examples(
        ['generate --family tight --centres 8 --stores 40 --seed 7', 'print one instance'],
        ['generate --family clustered --count 100 --out practice', 'write a hundred at full size'],
      ),
    )
    .action(generate);
}

async function generate({ out, manifest, ...batch }: GenerateFlags): Promise<void> {
  const batches = manifest === undefined ? [batch] : await readManifest(manifest);
  const total = batches.reduce((sum, { count = 1 }) => sum + count, 0);
  if (total > MOST_INSTANCES) throw new InputError(`${manifest}: ${total} instances; the limit is ${MOST_INSTANCES}`);
  const recipes = batches.flatMap(expand);
  if (out === undefined) {
    if (total > 1) throw new InputError(`${total} instances need a folder: add --out DIR`);
    process.stdout.write(formatInstance(generateInstance(recipes[0])));
    return;
  }
  const byName = new Map(recipes.map((recipe) => [generatedName(recipe), recipe]));
  if (byName.size < total) {
    const repeated = recipes.find((recipe) => byName.get(generatedName(recipe)) !== recipe) ?? {};
    throw new InputError(`${manifest}: ${generatedName(repeated)} is listed twice; give one entry another seed`);
  }
  atPath(out, () => mkdirSync(out, { recursive: true }));
  for (const [name, recipe] of byName)
    writeAtomically(join(out, `${name}.txt`), formatInstance(generateInstance(recipe)));
  note(`wrote ${plural(total, 'instance')} to ${out}`);
}

async function readManifest(path: string): Promise<Batch[]> {
  const { readYaml } = await import('../input/yaml-file.ts');
  const { MANIFEST_SCHEMA } = await import('../problems/depot/generator/manifest.ts');
  return readYaml(path, MANIFEST_SCHEMA).instances;
}

function expand({ count = 1, seed = 1, ...recipe }: Batch): GenerateOptions[] {
  if (seed + count - 1 > SEED_RANGE[1]) throw new InputError(`the last seed would pass ${SEED_RANGE[1]}, the largest`);
  return Array.from({ length: count }, (_, offset) => ({ ...recipe, seed: seed + offset }));
}
