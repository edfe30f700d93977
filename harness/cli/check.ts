import { gunzipSync } from 'node:zlib';
import type { Command } from 'commander';
import { OPTION_RANGES } from '../execution/option-ranges.ts';
import { toUtf8 } from '../input/decode.ts';
import { displayName, readFileOrStdin } from '../input/read-file.ts';
import { checkPlan } from '../problems/depot/check.ts';
import { describeCheck } from '../problems/depot/check-text.ts';
import type { Instance } from '../problems/depot/instance.ts';
import { readInstance } from '../problems/depot/instance-file.ts';
import type { Plan } from '../problems/depot/plan.ts';
import { causeOf, errorCode, InputError } from '../support/errors.ts';
import { asWritten } from '../support/line-ends.ts';
import { MIB } from '../support/sizes.ts';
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
    .argument('<plan>', 'plan file, also as a run directory stores it (.gz), or - for standard input')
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
  const saved = asWritten(unpacked(await readFileOrStdin(planPath, 'plan'), displayName(planPath)));
  const result = checkPlan(instance, flags.strict ? saved : toUtf8(saved), flags);
  const { verdict, profit, violations, violationCount, breakdown } = result;
  if (flags.json) printJson({ verdict, profit, violations, violationCount, breakdown });
  else print(describeCheck(result));
  if (profit === null) process.exitCode = EXIT.rejected;
  if (flags.svg === undefined) return;
  if (result.plan === null) warn(`a malformed plan cannot be drawn, so ${flags.svg} was not written`);
  else await draw(instance, result.plan, flags.svg, [instancePath, planPath]);
}

/** A run directory keeps plans compressed. */
function unpacked(saved: Buffer, name: string): Buffer {
  if (saved[0] !== 0x1f || saved[1] !== 0x8b) return saved;
  const [, mostMiB] = OPTION_RANGES.outputLimit;
  try {
    return gunzipSync(saved, { maxOutputLength: mostMiB * MIB });
  } catch (error) {
    const isLarge = errorCode(error) === 'ERR_BUFFER_TOO_LARGE';
    const cause = isLarge
      ? `it unpacks to more than ${mostMiB} MiB, the limit`
      : `a damaged gzip file (${causeOf(error)})`;
    throw new InputError(`${name}: ${cause}`);
  }
}

async function draw(instance: Instance, plan: Plan, path: string, inputs: readonly string[]): Promise<void> {
  const { sitesOf, sketchOf } = await import('../problems/depot/map/sketch.ts');
  const { planSvg } = await import('../problems/depot/map/plan-svg.ts');
  const { deliver } = await import('./destination.ts');
  deliver(path, `${planSvg(sitesOf(instance), sketchOf(instance, plan))}\n`, inputs);
}
