import type { Command } from 'commander';
import { examples } from '../../options.ts';
import { runFolder } from '../../run-folder.ts';
import type { PublishFlags } from './action.ts';

export function addPublish(program: Command): void {
  program
    .command('publish')
    .description('open the grades to students on the class site')
    .argument('<run>', 'run directory', runFolder)
    .option('--withdraw', 'hide them again')
    .option('--by <name>', 'who decides (default: your login name)')
    .option('--json', 'print JSON')
    .addHelpText('after', examples(['publish class', 'exit status 1 means that something must be settled first']))
    .action(async (folder: string, flags: PublishFlags) => (await import('./action.ts')).publishGrades(folder, flags));
}
