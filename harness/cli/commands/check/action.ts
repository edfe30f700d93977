import { gunzipSync } from 'node:zlib';
import { OPTION_RANGES } from '../../../execution/option-ranges.ts';
import { toUtf8 } from '../../../input/decode.ts';
import { displayName, readFileOrStdin } from '../../../input/read-file.ts';
import { findInstance } from '../../../problems/instance-files.ts';
import { instancePathOf, namedInstance } from '../../../problems/named-instance.ts';
import type { Explanation, Instance, Problem } from '../../../problems/problem.ts';
import { showDecimal } from '../../../support/decimal.ts';
import { causeOf, errorCode, HarnessError, InputError } from '../../../support/errors.ts';
import { inertLines } from '../../../support/inert-text.ts';
import { asWritten } from '../../../support/line-ends.ts';
import { MIB } from '../../../support/sizes.ts';
import { EXIT } from '../../exit.ts';
import { print, printJson, warn } from '../../output.ts';
import { writeOutputFile } from '../../output-file.ts';
import { type ProblemFlags, withProblem } from '../../with-problem.ts';

export interface CheckFlags extends ProblemFlags {
  readonly svg?: string;
  readonly json?: boolean;
}

export async function check(instancePath: string, planPath: string, flags: CheckFlags): Promise<void> {
  if (instancePath === '-' && planPath === '-') throw new InputError('only one file can come from standard input');
  if (flags.svg === '-') throw new InputError('--svg needs a file name, since the verdict goes to standard output');
  await withProblem(flags, async (problem) => {
    if (flags.svg !== undefined && !problem.explain && !problem.draw) {
      throw new InputError(
        `--svg: ${problem.name} has no drawing program; an assignment.yaml names one with "drawing"`,
      );
    }
    const instance =
      instancePath === '-'
        ? await namedInstance(instancePath, problem)
        : findInstance(instancePathOf(instancePath, problem), problem);
    const saved = asWritten(unpacked(await readFileOrStdin(planPath, 'plan'), displayName(planPath)));
    const output = flags.strict ? saved : toUtf8(saved);
    const { isValid, json, text, draw } = await (problem.explain?.(instance, output) ??
      checked(problem, instance, output));
    if (flags.json) printJson(json);
    else print(text);
    if (!isValid) process.exitCode = EXIT.rejected;
    if (flags.svg === undefined) return;
    if (!draw) return warn(`a ${json.verdict} plan cannot be drawn, so ${flags.svg} was not written`);
    const { type, content } = await draw();
    if (type === 'image/png' && !/\.png$/i.test(flags.svg))
      warn(`the drawing is a PNG, whatever ${flags.svg} is called`);
    writeOutputFile(flags.svg, content, [instancePath, planPath]);
  });
}

/** All that can be said of an output where the problem has only its checker's word. */
async function checked(problem: Problem, instance: Instance, output: Buffer): Promise<Explanation> {
  await problem.prepare?.();
  const {
    verdict,
    value,
    detail,
    staffDetail = '',
  } = await problem.check(instance, output, new AbortController().signal);
  if (verdict === 'judge-error') throw new HarnessError(`judge-error: ${detail}\n${staffDetail}`.trim());
  const heading = value === null ? verdict : `${verdict}: ${problem.valueName} ${showDecimal(value)}`;
  const draw = value === null ? undefined : problem.draw;
  return {
    isValid: value !== null,
    json: { verdict, value: value === null ? null : Number(value), detail, staffDetail },
    text: inertLines([heading, detail, staffDetail && `For staff: ${staffDetail}`].filter(Boolean).join('\n')),
    draw: draw && (() => draw(instance, output)),
  };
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
