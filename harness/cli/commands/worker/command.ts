import type { Command } from 'commander';
import { examples } from '../../options.ts';
import { settingFlag } from '../../setting-flags.ts';
import type { WorkerFlags } from './action.ts';

export function addWorker(program: Command): void {
  program
    .command('worker')
    .description('run jobs for `run --queue`, until stopped')
    .requiredOption('--queue <url>', 'the redis:// or rediss:// server')
    .addOption(settingFlag('jobs'))
    .addOption(settingFlag('sandbox', { defaultText: 'required' }))
    .addHelpText(
      'after',
      examples(['worker --queue redis://HOST:6379 --jobs 8', 'lend eight cores to every tournament there']),
    )
    .action(async (flags: WorkerFlags) => await (await import('./action.ts')).work(flags));
}
