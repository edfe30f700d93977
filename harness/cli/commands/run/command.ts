import type { Command } from 'commander';
import { examples } from '../../options.ts';
import { addSettingFlags } from '../../setting-flags.ts';
import type { RunFlags } from './action.ts';

export function addRun(program: Command): void {
  const command = program
    .command('run')
    .description('play a tournament and print the leaderboard')
    .argument(
      '[entrant...]',
      "built-in strategy, source file, team's folder or executable (default: the built-in line-up)",
    )
    .option('--no-report', 'leave no report.html')
    .option('--json', 'print JSON');
  addSettingFlags(command, 'run')
    .addHelpText(
      'after',
      examples(
        ['run team.cpp greedy', 'grade one program against a built-in strategy'],
        ['run --teams submissions.zip --roster roster.csv --out midterm', 'grade a class'],
        ['run team07.cpp --update --out midterm', "regrade one team's fix, and see who moves"],
        ['run my-strategy.ts lagrangian --instances practice --bounds', 'try a plug-in on instances of your own'],
      ),
    )
    .action(async (entrants: string[], flags: RunFlags) => {
      const { run } = await import('./action.ts');
      await run(entrants.length > 0 ? { ...flags, entrants } : flags);
    });
}
