// A package's custom grader reads a verdict and a score for each part of a group, and prints the group's.
import type { Verdict } from '../../messages/verdict.ts';
import type { Grade, GradeCode } from '../../scoring/grade-groups.ts';
import { parseDecimal } from '../../support/decimal.ts';
import { causeOf } from '../../support/errors.ts';
import { abnormalEnd } from '../checkers/abnormal-end.ts';
import type { Reply } from '../checkers/call.ts';
import type { ProgramCaller } from '../checkers/program-caller.ts';
import type { GraderReply } from '../problem.ts';

export const GRADE_VERDICTS: Readonly<Record<GradeCode, Verdict>> = {
  AC: 'ok',
  WA: 'wrong-answer',
  TLE: 'time-limit',
  RTE: 'crashed',
};

const QUOTED_CHARACTERS = 1000;

export function graderInput(parts: readonly Grade[]): Buffer {
  return Buffer.from(parts.map(({ code, score }) => `${code} ${score}\n`).join(''));
}

/** Whatever goes wrong is a `judge-error`. */
export async function callGrader(caller: ProgramCaller, args: readonly string[], input: Buffer): Promise<GraderReply> {
  let ending: Reply['ending'];
  try {
    ({ ending } = await caller.call('grader', { args: () => args, input }));
  } catch (error) {
    return failure(`could not be run: ${causeOf(error).split('\n')[0]}`, '');
  }
  const { exitCode, stdout, stderr } = ending;
  const cause = abnormalEnd(ending, caller.limits) ?? (exitCode === 0 ? undefined : `ended with status ${exitCode}`);
  if (cause !== undefined) return failure(cause, stderr);
  const printed = stdout.toString('utf8', 0, QUOTED_CHARACTERS);
  const [, code, score = ''] = /^\s*(AC|WA|TLE|RTE)\s+(\S+)\s*$/.exec(printed) ?? [];
  const value = parseDecimal(score);
  if (value === null) return failure('printed no verdict and score like "AC 10"', `${printed}\n${stderr}`);
  return { verdict: GRADE_VERDICTS[code as GradeCode], value: code === 'AC' ? value : null, detail: '' };
}

function failure(cause: string, printed: string): GraderReply {
  const staffDetail = printed.trim().slice(-QUOTED_CHARACTERS) || undefined;
  return { verdict: 'judge-error', value: null, detail: `the grader ${cause}`, ...(staffDetail && { staffDetail }) };
}
