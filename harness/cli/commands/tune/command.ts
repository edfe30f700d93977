import { type Command, InvalidArgumentError } from 'commander';
import { DEFAULT_SEED } from '../../../scoring/bootstrap.ts';
import { SEED_RANGE } from '../../../support/random.ts';
import { BUDGET_RANGE } from '../../../tune/rounds.ts';
import { addGeneratorFlags } from '../../generator-flags.ts';
import { examples, integerIn } from '../../options.ts';
import { addLimitFlags, configFlag, settingFlag } from '../../setting-flags.ts';
import type { TuneFlags } from './action.ts';

export function addTune(program: Command): void {
  const command = program
    .command('tune')
    .description("find the best values of a program's parameters, and check them against its defaults")
    .argument('<program>', 'a source file, folder or executable that reads its parameters from environment variables')
    .requiredOption(
      '--param <name=values>',
      'a range such as T=1..1e4:log or K=2..30:int, or choices such as MODE=a,b',
      addParameter,
    )
    .requiredOption('--budget <runs>', 'how many runs to make in all', integerIn(BUDGET_RANGE))
    .addOption(settingFlag('problem'))
    .option(
      '--instances <file|dir|name>',
      "instances to tune on (default: fresh ones from the problem's generator, or else its own)",
    )
    .option('--out <dir>', 'where the runs are kept; the same command resumes there (default: results/tune)')
    .option('--fresh', 'make every run again, whatever is stored')
    .option('--seed <seed>', 'seed of the search, and of fresh instances', integerIn(SEED_RANGE), DEFAULT_SEED)
    .addOption(configFlag())
    .option('--json', 'print JSON');
  addGeneratorFlags(command.optionsGroup('On fresh instances:'));
  addLimitFlags(command)
    .optionsGroup('Workers:')
    .addOption(settingFlag('queue'))
    .addOption(settingFlag('queueTimeout'))
    .addHelpText(
      'after',
      examples([
        'tune main.cpp --param T=1..1e4:log --param K=2..30:int --param MODE=a,b --budget 1000',
        'tune three parameters in 1,000 runs',
      ]),
    )
    .action(async (path: string, flags: TuneFlags) => {
      const { tune } = await import('./action.ts');
      await tune(path, flags);
    });
}

function addParameter(text: string, earlier?: TuneFlags['param']): TuneFlags['param'] {
  const [, name, values] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (name === undefined)
    throw new InvalidArgumentError('Expected a name and its values, such as K=2..30:int or MODE=a,b.');
  if (earlier && Object.hasOwn(earlier, name)) throw new InvalidArgumentError(`${name} is given twice.`);
  return { ...earlier, [name]: values };
}
