import type { Command } from 'commander';
import { examples, parseAddress, repeated } from '../../options.ts';
import type { AccountsFlags } from './action.ts';

export function addAccounts(program: Command): void {
  program
    .command('accounts')
    .description('issue a sign-in token to each student who has none, and to staff')
    .argument('<dir>', "the server's run directory")
    .option(
      '--reset <id>',
      'revoke the token of a student or a member of staff, and issue another; may be repeated',
      repeated,
    )
    .option('--out <file>', 'the sheet for mail merge, .csv or .xlsx (default: accounts.csv)')
    .option('--url <url>', 'the address that students reach, for the links; it is remembered', parseAddress)
    .option('--json', 'print JSON, and write a sheet only with --out')
    .addHelpText(
      'after',
      examples(
        ['accounts midterm --url https://judge.example.edu', 'write accounts.csv, with a link for everyone'],
        ['accounts midterm --reset b05000003', 'replace a token that was lost or shared'],
      ),
    )
    .action(async (folder: string, flags: AccountsFlags) => {
      const { accounts } = await import('./action.ts');
      await accounts(folder, flags);
    });
}
