import { because } from '../../messages/explained.ts';
import { message } from '../../messages/message.ts';
import { causeOf } from '../../support/errors.ts';
import type { Assignment } from '../assignment/assignment.ts';
import type { Checked, Instance } from '../problem.ts';
import { abnormalEnd } from './abnormal-end.ts';
import { FEEDBACK } from './call-folder.ts';
import type { ProgramCaller } from './program-caller.ts';
import { type Judgement, PROTOCOLS } from './protocols.ts';

const DETAIL_CHARACTERS = 500;
const STAFF_CHARACTERS = 2000;
const NODE_OWN_FRAME = /^ {4}at .*\bnode:internal\/.*\n/gm;

/** Whatever goes wrong with the checker is a `judge-error`, and never the team's verdict. */
export async function checkOutput(
  assignment: Assignment,
  caller: ProgramCaller,
  instance: Instance,
  output: Buffer,
): Promise<Checked> {
  const { judgement, stderr } = await askChecker(assignment, caller, instance, output).catch((error: unknown) => ({
    judgement: { verdict: 'judge-error', cause: `could not be run: ${causeOf(error).split('\n')[0]}` } as Judgement,
    stderr: '',
  }));
  const toTeam = judgement.toTeam?.trim() ?? '';
  const isFailure = judgement.verdict === 'judge-error';
  const remarks = [judgement.toStaff?.trim(), isFailure || toTeam === '' ? stderr.trim() : '']
    .filter(Boolean)
    .join('\n');
  const staff = remarks === '' ? {} : { staffDetail: shortened(remarks, STAFF_CHARACTERS) };
  if (judgement.verdict === 'judge-error')
    return { verdict: judgement.verdict, value: null, detail: `the checker ${judgement.cause}`, ...staff };

  const detail = shortened(toTeam, DETAIL_CHARACTERS);
  if (judgement.verdict === 'ok' && judgement.value !== assignment.invalid)
    return { verdict: 'ok', value: judgement.value, detail, ...staff };
  const isEmpty = output.every((byte) => byte <= 32);
  const verdict = judgement.verdict === 'malformed' || isEmpty ? 'malformed' : 'infeasible';
  return {
    verdict,
    value: null,
    ...because(detail || message(isEmpty ? 'checker.no-output' : 'checker.rejected')),
    ...staff,
  };
}

async function askChecker(
  assignment: Assignment,
  caller: ProgramCaller,
  instance: Instance,
  output: Buffer,
): Promise<{ judgement: Judgement; stderr: string }> {
  const { args, feedback, read } = PROTOCOLS[assignment.protocol];
  const contents = { input: instance.text, answer: instance.answerText, output: () => output };
  const reply = await caller.call('checker', {
    files: Object.fromEntries(args.flatMap((name) => (name === FEEDBACK ? [] : [[name, contents[name]()]]))),
    args: (pathOf) => [
      // Kattis validators append a file's name to the folder's.
      ...args.map((name) => pathOf(name === FEEDBACK ? `${name}/` : name)),
      ...assignment.args,
      ...(instance.checking?.args ?? []),
    ],
    input: args.includes('output') ? undefined : output,
    feedback,
  });
  const cause = abnormalEnd(reply.ending, caller.limits);
  const judgement: Judgement = cause === undefined ? read(reply, instance.checking) : { verdict: 'judge-error', cause };
  return { judgement, stderr: reply.ending.stderr.replace(NODE_OWN_FRAME, '') };
}

/** Keeps both ends, since an exception's name comes last. */
function shortened(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most / 2)} […] ${text.slice(-most / 2)}`;
}
