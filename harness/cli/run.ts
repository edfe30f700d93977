import { type Command, InvalidArgumentError } from 'commander';
import { splitCommand } from '../build/command-template.ts';
import { OPTION_RANGES } from '../execution/option-ranges.ts';
import { causeOf } from '../support/errors.ts';
import { examples, integerIn, numberIn } from './options.ts';
import type { RunFlags } from './run-action.ts';
import { encodingOption, floorOption, jobsOption, sandboxOption, seedOption, tieOption } from './shared-options.ts';

export function addRun(program: Command): void {
  program
    .command('run')
    .description('play a tournament and print the leaderboard')
    .argument(
      '[entrant...]',
      "built-in strategy, source file, team's folder or executable (default: the built-in line-up)",
    )
    .option('--teams <dir|zip>', 'a class: one file or one folder per team')
    .option('--instances <file|dir>', 'instances to play on (default: the shipped corpus of 25)')
    .option('--out <dir>', 'run directory; an existing one is resumed (default: a new one under results/)')
    .option('--fresh', 'run everything again, even what --out already holds')
    .option('--config <file>', 'settings in YAML, which flags override (default: tournament.yaml, if there is one)')
    .optionsGroup('Limits:')
    .option('--time-limit <seconds>', 'CPU time for each run (default: 1)', numberIn(OPTION_RANGES.timeLimit))
    .option('--memory-limit <MiB>', 'resident memory for each run (default: 256)', integerIn(OPTION_RANGES.memoryLimit))
    .option('--output-limit <MiB>', 'output of each run (default: 8)', integerIn(OPTION_RANGES.outputLimit))
    .addOption(jobsOption())
    .addOption(sandboxOption('auto'))
    .option('--compiler <command>', 'C++ compiler and flags (default: "g++ -O2 -std=c++17 -w -static")', parseCommand)
    .addOption(seedOption())
    .optionsGroup('Course rules:')
    .option('--roster <csv>', 'who is in which team')
    .option('--uploads <csv>', "log of member, time, file; each team's last upload counts")
    .option('--deadline <time>', 'later uploads are listed but not counted, such as "2017-05-08 01:00"')
    .option('--timezone <zone>', 'zone of the times that name none, such as Asia/Taipei')
    .addOption(encodingOption())
    .addOption(floorOption())
    .addOption(tieOption())
    .option('--strict', 'allow only the exact form of a plan')
    .optionsGroup('Results:')
    .option('--bounds', 'compute upper bounds for the instances that have none (up to 3 s each)')
    .option('--no-report', 'leave no report.html')
    .option('--json', 'print JSON')
    .optionsGroup('Workers:')
    .option('--queue <url>', 'hand the runs to workers through this redis:// or rediss:// server')
    .option(
      '--queue-timeout <seconds>',
      'give up after this long without a worker or the server (default: 60)',
      numberIn([1, 604_800]),
    )
    .addHelpText(
      'after',
      examples(
        ['run team.cpp greedy', 'grade one program against a built-in strategy'],
        [
          'run --teams submissions.zip --roster roster.csv --out midterm',
          'grade a class; repeat it to resume or regrade',
        ],
        ['run my-strategy.ts lagrangian --instances practice --bounds', 'try a plug-in on instances of your own'],
      ),
    )
    .action(async (entrants: string[], flags: RunFlags) => {
      const { run } = await import('./run-action.ts');
      await run(entrants.length > 0 ? { ...flags, entrants } : flags);
    });
}

function parseCommand(text: string): string[] {
  try {
    return splitCommand(text);
  } catch (error) {
    throw new InvalidArgumentError(causeOf(error));
  }
}
