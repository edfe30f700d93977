import type { Command } from 'commander';
import { examples, parseAddress } from '../../options.ts';
import type { SubmitFlags } from './action.ts';

export function addSubmit(program: Command): void {
  program
    .command('submit')
    .description("hand a program or a report in to the class's server, and print the result")
    .argument('<file>', 'a source file, an archive, or the report as a .pdf')
    .requiredOption('--server <url>', "the server's address, or your sign-in link", parseAddress)
    .option('--token <token>', 'your token (default: $DEPOT_JUDGE_TOKEN, or it is asked for)')
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      examples(
        ['submit main.cpp --server https://judge.example.edu', 'hand in a program and wait for its score'],
        ['submit report.pdf --server https://judge.example.edu', 'hand in the report'],
      ),
    )
    .action(async (file: string, flags: SubmitFlags) => {
      const { submit } = await import('./action.ts');
      await submit(file, flags);
    });
}
