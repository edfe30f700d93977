import type { Command } from 'commander';
import type { SandboxMode } from '../../../execution/host.ts';
import { examples, integerIn } from '../../options.ts';
import { runFolder } from '../../run-folder.ts';
import { settingFlag } from '../../setting-flags.ts';

export interface ReplayFlags {
  readonly keep?: string;
  readonly repeat?: number;
  readonly sandbox?: SandboxMode;
  readonly json?: boolean;
}

export function addReplay(program: Command): void {
  program
    .command('replay')
    .description('run one stored program again and say why it failed; no result changes')
    .argument('<run>', 'run directory', runFolder)
    .argument('<team>', "a team's name or a student's id")
    .argument('<instance>', "an instance's name")
    .option('--keep <folder>', 'restore the sources and the instance there, under their names')
    .option('--repeat <n>', 'which of the --repeats, from 1 (default: the one that counts)', integerIn([1, 100]))
    .addOption(settingFlag('sandbox', { defaultText: 'required' }))
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      examples(
        ['replay midterm team07 balanced-3x10-2', 'the verdict, the output, and the file and line of a crash'],
        ['replay midterm team07 balanced-3x10-2 --keep team07', 'also the files, to try by hand'],
      ),
    )
    .action(async (folder: string, team: string, instance: string, flags: ReplayFlags) => {
      await (await import('./action.ts')).replayAction(folder, team, instance, flags);
    });
}
