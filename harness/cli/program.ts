import { Command } from 'commander';
import { inertLines } from '../support/inert-text.ts';
import { HARNESS_VERSION, packageFile } from '../support/package-files.ts';
import { withoutPasswords } from '../support/redact.ts';
import { addAccounts } from './commands/accounts/command.ts';
import { addBound } from './commands/bound/command.ts';
import { addCheck } from './commands/check/command.ts';
import { addCompare } from './commands/compare/command.ts';
import { addDoctor } from './commands/doctor/command.ts';
import { addGenerate } from './commands/generate/command.ts';
import { addHistory } from './commands/history/command.ts';
import { addInit } from './commands/init/command.ts';
import { addLp } from './commands/lp/command.ts';
import { addMark } from './commands/mark/command.ts';
import { addPublish } from './commands/publish/command.ts';
import { addReplay } from './commands/replay/command.ts';
import { addReport } from './commands/report/command.ts';
import { addReview } from './commands/review/command.ts';
import { addRun } from './commands/run/command.ts';
import { addScore } from './commands/score/command.ts';
import { addServe } from './commands/serve/command.ts';
import { addSimilar } from './commands/similar/command.ts';
import { addSolve } from './commands/solve/command.ts';
import { addSubmit } from './commands/submit/command.ts';
import { addTune } from './commands/tune/command.ts';
import { addVerify } from './commands/verify/command.ts';
import { addWorker } from './commands/worker/command.ts';
import { reportFailure } from './exit.ts';
import { examples } from './options.ts';
import { warn } from './output.ts';
import { watchRepeatedFlags } from './repeated-flags.ts';

const program = new Command('depot-judge')
  .description('Grade programs and run tournaments for optimisation assignments.')
  .version(HARNESS_VERSION)
  .exitOverride()
  // Listed with their arguments, the commands would leave no room for their descriptions.
  .configureHelp({ subcommandTerm: (command) => command.name() })
  .configureOutput({ outputError: (message, write) => write(inertLines(withoutPasswords(message))) })
  .addHelpText(
    'after',
    examples(
      ['run', 'play the built-in strategies on the shipped corpus'],
      ['run team.cpp greedy', 'grade one program against a strategy'],
      ['run --teams submissions.zip --out midterm', 'grade a class'],
      ['init homework', 'start an assignment of your own'],
      ['serve --demo', 'look around a class server'],
      ['help run', "show a command's flags and examples"],
    ),
  )
  .addHelpText(
    'after',
    `\nThe manual is in ${packageFile('docs')}\nExample programs are in ${packageFile('solvers', 'examples')}`,
  );

// Each command imports what it needs only when it runs, so that start-up stays short.
addRun(program);
addCheck(program);
addGenerate(program);
addSolve(program);
addBound(program);
addLp(program);
addScore(program);
addReview(program);
addSimilar(program);
addMark(program);
addPublish(program);
addReport(program);
addCompare(program);
addHistory(program);
addTune(program);
addVerify(program);
addReplay(program);
addServe(program);
addAccounts(program);
addSubmit(program);
addWorker(program);
addInit(program);
addDoctor(program);
watchRepeatedFlags(program, warn);

// The command line is visible to every process on the machine.
if (process.argv.some((argument) => withoutPasswords(argument) !== argument)) process.title = 'depot-judge';

// A reader such as `head` may close the pipe early, which is no failure of ours.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exit(reportFailure(error));
  });
}
process.on('uncaughtException', (error) => process.exit(reportFailure(error)));

program.parseAsync().catch((error: unknown) => {
  process.exitCode = reportFailure(error);
});
