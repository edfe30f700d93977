import type { Command } from 'commander';
import { toUtf8 } from '../input/decode.ts';
import { readFileOrStdin } from '../input/read-file.ts';
import { checkPlan } from '../problems/depot/check.ts';
import { describeCheck } from '../problems/depot/check-text.ts';
import type { Instance } from '../problems/depot/instance.ts';
import { readInstance } from '../problems/depot/instance-file.ts';
import type { Plan } from '../problems/depot/plan.ts';
import { InputError } from '../support/errors.ts';
import { EXIT } from './exit.ts';
import { examples } from './options.ts';
import { print, printJson, warn } from './output.ts';

interface CheckFlags {
  readonly strict?: boolean;
  readonly svg?: string;
  readonly json?: boolean;
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('check one plan and show its profit')
    .argument('<instance>', 'instance file')
    .argument('<plan>', 'plan file, or - for standard input')
    .option('--strict', 'allow only the exact form: single spaces, one newline after every line')
    .option('--svg <file>', 'also draw the plan as a map')
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      examples(
        ['check instance.txt plan.txt', 'exit status 1 means malformed or infeasible'],
        ['check instance.txt plan.txt --svg plan.svg', 'also draw it'],
      ),
    )
    .action(check);
}

async function check(instancePath: string, planPath: string, flags: CheckFlags): Promise<void> {
  if (instancePath === '-' && planPath === '-') throw new InputError('only one file can come from standard input');
  if (flags.svg === '-') throw new InputError('--svg needs a file name, since the verdict goes to standard output');
  const instance = await readInstance(instancePath);
  const saved = await readFileOrStdin(planPath, 'plan');
  const result = checkPlan(instance, flags.strict ? saved : toUtf8(saved), flags);
  const { verdict, profit, violations, violationCount, breakdown } = result;
  if (flags.json) printJson({ verdict, profit, violations, violationCount, breakdown });
  else print(describeCheck(result));
  if (profit === null) process.exitCode = EXIT.rejected;
  if (flags.svg === undefined) return;
  if (result.plan === null) warn(`a malformed plan cannot be drawn, so ${flags.svg} was not written`);
  else await draw(instance, result.plan, flags.svg, [instancePath, planPath]);
}

async function draw(instance: Instance, plan: Plan, path: string, inputs: readonly string[]): Promise<void> {
  const { sitesOf, sketchOf } = await import('../problems/depot/map/sketch.ts');
  const { planSvg } = await import('../problems/depot/map/plan-svg.ts');
  const { deliver } = await import('./destination.ts');
  deliver(path, `${planSvg(sitesOf(instance), sketchOf(instance, plan))}\n`, inputs);
}
