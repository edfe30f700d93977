import { type Command, InvalidArgumentError, Option } from 'commander';
import { DATE_ORDERS } from '../course/moment.ts';
import type { SandboxMode } from '../execution/host.ts';
import { OPTION_RANGES } from '../execution/option-ranges.ts';
import { splitCommand } from '../programs/build/command-template.ts';
import { causeOf } from '../support/errors.ts';
import { integerIn, numberIn } from './options.ts';
import {
  encodingOption,
  floorOption,
  formulaOption,
  fullMarksOption,
  jobsOption,
  problemOption,
  sandboxOption,
  seedOption,
  tieOption,
} from './shared-options.ts';

/** The flags that say what a tournament is, which every command that plays one takes. */
export function addTournamentFlags(command: Command, sandbox: SandboxMode = 'auto'): Command {
  command
    .option('--teams <dir|zip>', "a course site's download, or a file or folder per team")
    .addOption(problemOption())
    .option(
      '--instances <file|dir|name>',
      "instances to play on (default: the problem's own; for depot, a corpus of 25)",
    )
    .option('--config <file>', 'settings in YAML, which flags override (default: tournament.yaml, if there is one)')
    .optionsGroup('Repeating with the same --out, where a setting left out keeps its stored value:')
    .option('--update', 'the named teams replace their earlier uploads, and all others stay')
    .option('--replace', 'a new line-up with default settings, and no question')
    .option('--fresh', 'run everything again, even what --out already holds');
  return addLimitFlags(command, sandbox)
    .addOption(seedOption())
    .optionsGroup('Course rules (`none` takes back a stored file, time or text):')
    .option('--roster <table>', 'who is in which team')
    .option('--team-size <n>', 'the most students in a team (default: 4)', integerIn(OPTION_RANGES.teamSize))
    .option('--uploads <table>', "log of member, time, file; each team's last upload counts")
    .option('--deadline <time>', 'later uploads are listed but not counted, such as "2017-05-08 01:00"')
    .option('--timezone <zone>', 'zone of the times that name none, such as Asia/Taipei')
    .addOption(new Option('--date-order <order>', 'how the log writes a date such as 17/05/08').choices(DATE_ORDERS))
    .addOption(encodingOption())
    .optionsGroup('Scoring:')
    .addOption(formulaOption())
    .option('--baseline <entrant>', 'a program for the formula to measure against; it plays, but is not ranked')
    .addOption(fullMarksOption())
    .addOption(floorOption())
    .addOption(tieOption())
    .option('--strict', 'allow only the exact form of a plan')
    .option('--no-strict', 'take back a stored --strict')
    .option('--program-points <points>', "the program's share of a grade (default: 75)", numberIn(OPTION_RANGES.points))
    .option('--report-points <points>', "the report's share (default: 25)", numberIn(OPTION_RANGES.points))
    .option('--bounds', 'compute bounds for the instances that have none (up to 3 s each)')
    .option('--no-bounds', 'skip even the brief search that a few named programs get by default')
    .optionsGroup('Workers:')
    .option('--queue <url>', 'hand the runs to workers through this redis:// or rediss:// server')
    .option(
      '--queue-timeout <seconds>',
      'give up after this long without a worker or the server (default: 60)',
      numberIn(OPTION_RANGES.queueTimeout),
    );
}

export function addLimitFlags(command: Command, sandbox: SandboxMode): Command {
  return command
    .optionsGroup('Limits:')
    .option('--time-limit <seconds>', 'CPU time for each run (default: 1)', numberIn(OPTION_RANGES.timeLimit))
    .option('--memory-limit <MiB>', 'resident memory for each run (default: 256)', integerIn(OPTION_RANGES.memoryLimit))
    .option('--output-limit <MiB>', 'output of each run (default: 8)', integerIn(OPTION_RANGES.outputLimit))
    .addOption(jobsOption())
    .addOption(sandboxOption(sandbox))
    .option('--compiler <command>', 'C++ compiler and flags (default: "g++ -O2 -std=c++17 -w -static")', checkCommand);
}

function checkCommand(text: string): string {
  try {
    splitCommand(text);
    return text;
  } catch (error) {
    throw new InvalidArgumentError(causeOf(error));
  }
}
