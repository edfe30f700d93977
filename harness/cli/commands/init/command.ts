import { type Command, Option } from 'commander';
import { examples } from '../../options.ts';

/** The kinds of task, and a batch task whose outputs are compared with expected ones. */
const STARTERS = ['batch', 'answers', 'interactive', 'tokens'];

export function addInit(program: Command): void {
  program
    .command('init')
    .description('write a small working assignment to edit')
    .argument('<dir>', 'a new or empty folder')
    .addOption(
      new Option('--task <kind>', 'what teams hand in; tokens is a program with expected outputs')
        .choices(STARTERS)
        .default('batch'),
    )
    .addHelpText('after', examples(['init homework', 'then: depot-judge run --problem homework']))
    .action(async (folder: string, { task }: { task: string }) => {
      const { init } = await import('./action.ts');
      init(folder, task);
    });
}
