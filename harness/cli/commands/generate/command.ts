import { type Command, Option } from 'commander';
import { BUILT_IN_GENERATOR } from '../../../problems/built-in-generator.ts';
import { MOST_INSTANCES } from '../../../problems/generator.ts';
import { SEED_RANGE } from '../../../support/random.ts';
import { addSizeFlags } from '../../generator-flags.ts';
import { examples, integerIn } from '../../options.ts';
import { settingFlag } from '../../setting-flags.ts';
import type { GenerateFlags } from './action.ts';

export function addGenerate(program: Command): void {
  const { families, sizes } = BUILT_IN_GENERATOR;
  const command = program
    .command('generate')
    .description('make instances; the same seed always gives the same bytes')
    .addOption(settingFlag('problem'))
    .option('--family <name>', `kind of instance (default: ${Object.keys(families)[0]}, or an assignment's first)`);
  addSizeFlags(command);
  const summaries = Object.entries(families).map(([name, summary]) => `  ${name.padEnd(14)}${summary}`);
  command
    .option('--seed <s>', 'first seed (default: 1)', integerIn(SEED_RANGE))
    .option('--count <k>', 'how many, with consecutive seeds', integerIn([1, MOST_INSTANCES]))
    .addOption(
      new Option('--manifest <file>', 'make the corpus that a YAML manifest lists').conflicts([
        'family',
        ...Object.keys(sizes),
        'seed',
        'count',
      ]),
    )
    .option('--out <dir>', 'folder to write to; without it, one instance is printed')
    .addHelpText('after', `\nFamilies of the built-in problems:\n${summaries.join('\n')}`)
    .addHelpText(
      'after',
      examples(
        ['generate --family tight --seed 7', 'print one instance'],
        ['generate --family clustered --count 100 --out practice', 'write a hundred at full size'],
        ['generate --problem homework --count 25 --out secret', "use an assignment's own generator"],
      ),
    )
    .action(async (flags: GenerateFlags) => {
      const { generate } = await import('./action.ts');
      await generate(flags);
    });
}
