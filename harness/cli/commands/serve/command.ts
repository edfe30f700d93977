import type { Command } from 'commander';
import { examples, integerIn } from '../../options.ts';
import { addSettingFlags } from '../../setting-flags.ts';
import type { ServeFlags } from './action.ts';

export function addServe(program: Command): void {
  const command = program
    .command('serve')
    .description("run a class's server: teams upload, and see their score")
    .argument('[entrant...]', 'strategies or programs that play beside the class, and move its points')
    .option('--demo', 'serve an example class from a temporary folder, and print links to it')
    .option('--host <host>', 'address to listen on', '127.0.0.1')
    .option('--port <n>', 'port to listen on; 0 takes a free one', integerIn([0, 65_535]), 8080);
  addSettingFlags(command, 'serve')
    .addHelpText(
      'after',
      examples(
        ['serve --demo', 'try it, with no other file'],
        [
          'serve --out midterm --roster roster.csv --deadline "2017-05-08 01:00" --timezone Asia/Taipei',
          'serve a class; then `accounts midterm` issues its tokens',
        ],
        ['serve --out midterm', 'carry on, with the stored settings'],
      ),
    )
    .action(async (entrants: string[], flags: ServeFlags) => {
      const { serve } = await import('./action.ts');
      await serve(entrants.length > 0 ? { ...flags, entrants } : flags);
    });
  // It is read only to say why a server refuses it.
  command.options.find(({ long }) => long === '--replace')?.hideHelp();
}
