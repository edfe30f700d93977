#!/usr/bin/env node
import { Command } from 'commander';
import { HARNESS_VERSION } from '../input/package-files.ts';
import { addCheck } from './check.ts';
import { reportFailure } from './exit.ts';
import { addGenerate } from './generate.ts';
import { examples } from './options.ts';
import { addScore } from './score.ts';

const program = new Command('depot-judge')
  .description('Grade programs and run tournaments for the distribution-centre and store location assignment.')
  .version(HARNESS_VERSION)
  .exitOverride()
  .addHelpText(
    'after',
    examples(
      ['run', 'play the built-in strategies on the shipped corpus'],
      ['run team.cpp greedy', 'grade one program against a strategy'],
      ['run --teams submissions.zip --out midterm', 'grade a class'],
      ['help run', "show a command's flags and examples"],
    ),
  );

// Each command imports what it needs only when it runs, so that start-up stays short.
addCheck(program);
addGenerate(program);
addScore(program);

// A reader such as `head` may close the pipe early, which is no failure of ours.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exit(reportFailure(error));
  });
}
process.on('uncaughtException', (error) => process.exit(reportFailure(error)));

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error);
}
