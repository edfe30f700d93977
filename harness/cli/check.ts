import type { Command } from 'commander';
import { toUtf8 } from '../input/decode.ts';
import { InputError } from '../input/errors.ts';
import { readInstance } from '../input/instance-file.ts';
import { readFileOrStdin } from '../input/read-file.ts';
import { checkPlan } from '../problem/check.ts';
import { describeCheck } from '../report/check-text.ts';
import { EXIT } from './exit.ts';
import { examples } from './options.ts';
import { print, printJson } from './output.ts';

interface CheckFlags {
  readonly strict?: boolean;
  readonly json?: boolean;
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('check one plan and show its profit')
    .argument('<instance>', 'instance file')
    .argument('<plan>', 'plan file, or - for standard input')
    .option('--strict', 'allow only the exact form: single spaces, one newline after every line')
    .option('--json', 'print JSON')
    .addHelpText('after', examples(['check instance.txt plan.txt', 'exit status 1 means malformed or infeasible']))
    .action(check);
}

async function check(instancePath: string, planPath: string, flags: CheckFlags): Promise<void> {
  if (instancePath === '-' && planPath === '-') throw new InputError('only one file can come from standard input');
  const instance = await readInstance(instancePath);
  const saved = await readFileOrStdin(planPath, 'plan');
  const result = checkPlan(instance, flags.strict ? saved : toUtf8(saved), flags);
  const { verdict, profit, violations, violationCount, breakdown } = result;
  if (flags.json) printJson({ verdict, profit, violations, violationCount, breakdown });
  else print(describeCheck(result));
  if (profit === null) process.exitCode = EXIT.rejected;
}
