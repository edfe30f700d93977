import type { Command } from 'commander';
import { examples } from '../../options.ts';

export function addInit(program: Command): void {
  program
    .command('init')
    .description('write a small working assignment to edit')
    .argument('<dir>', 'a new or empty folder')
    .addHelpText('after', examples(['init homework', 'then: depot-judge run --problem homework']))
    .action(async (folder: string) => {
      const { init } = await import('./action.ts');
      init(folder);
    });
}
