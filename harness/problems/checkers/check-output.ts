import { because } from '../../messages/explained.ts';
import { message } from '../../messages/message.ts';
import { causeOf } from '../../support/errors.ts';
import type { Assignment } from '../assignment/assignment.ts';
import { validateByDefault } from '../kattis/default-validator.ts';
import type { Checked, Instance } from '../problem.ts';
import { abnormalEnd } from './abnormal-end.ts';
import type { Call, Reply } from './call.ts';
import { FEEDBACK } from './call-folder.ts';
import { compareOutput } from './comparison.ts';
import { decodeReply } from './interactor.ts';
import type { ProgramCaller } from './program-caller.ts';
import { type Judgement, PROTOCOLS, partialScore, withoutEcho } from './protocols.ts';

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
  if (assignment.comparison?.kind === 'kattis') {
    const value = instance.checking?.maxValue ?? '1';
    return validateByDefault(extraArgs(assignment, instance), output, instance.answerText(), value);
  }
  if (assignment.comparison) return compareOutput(assignment.comparison, output, instance.answerText());
  let reply: Reply;
  try {
    reply = await caller.call('checker', callOf(assignment, instance, output));
  } catch (error) {
    return {
      verdict: 'judge-error',
      value: null,
      detail: `the checker could not be run: ${causeOf(error).split('\n')[0]}`,
    };
  }
  const isEmpty = !assignment.programs.interactor && output.every((byte) => byte <= 32);
  return checkedOf(assignment, reply, instance, { role: 'checker', isEmpty });
}

/** Judges an interaction by the interactor's stored reply. Under testlib, a checker may have the last word. */
export async function checkInteraction(
  assignment: Assignment,
  caller: ProgramCaller,
  instance: Instance,
  stored: Buffer,
): Promise<Checked> {
  const reply = decodeReply(stored);
  if (reply === undefined) {
    const detail = 'the task is interactive, so there is no output to check; run a program with `run`';
    return { verdict: 'judge-error', value: null, detail };
  }
  const { stoppedBy, exitCode, stdout } = reply.ending;
  const hasChecker = assignment.comparison !== undefined || assignment.programs.checker !== undefined;
  if (hasChecker && stoppedBy === null && (exitCode === 0 || exitCode === 7))
    return await checkOutput(assignment, caller, instance, stdout);
  return checkedOf(assignment, withoutEcho(reply), instance, { role: 'interactor', isEmpty: false });
}

function callOf(assignment: Assignment, instance: Instance, output: Buffer): Call {
  const { args, feedback } = PROTOCOLS[assignment.protocol];
  const contents = { input: instance.text, answer: instance.answerText, output: () => output };
  return {
    files: Object.fromEntries(args.flatMap((name) => (name === FEEDBACK ? [] : [[name, contents[name]()]]))),
    args: (pathOf) => [
      // Kattis validators append a file's name to the folder's.
      ...args.map((name) => pathOf(name === FEEDBACK ? `${name}/` : name)),
      ...extraArgs(assignment, instance),
    ],
    input: args.includes('output') ? undefined : output,
    feedback,
  };
}

/** What the checker or the interactor is given after its protocol's arguments. */
export function extraArgs({ args }: Assignment, { checking }: Instance): string[] {
  return [...args, ...(checking?.args ?? [])];
}

function checkedOf(
  { protocol, limits, invalid }: Assignment,
  reply: Reply,
  { checking }: Instance,
  { role, isEmpty }: { role: 'checker' | 'interactor'; isEmpty: boolean },
): Checked {
  const { ending } = reply;
  // Under testlib the status of a partial score is that score, which may look like a crash's.
  const isPartial = protocol === 'testlib' && partialScore(ending) !== undefined;
  const cause = abnormalEnd(isPartial ? { ...ending, exitCode: 0 } : ending, limits);
  const judgement: Judgement =
    cause === undefined ? PROTOCOLS[protocol].read(reply, checking) : { verdict: 'judge-error', cause };
  const toTeam = judgement.toTeam?.trim() ?? '';
  const showsStderr = judgement.verdict === 'judge-error' || toTeam === '';
  const stderr = showsStderr ? reply.ending.stderr.replace(NODE_OWN_FRAME, '').trim() : '';
  const remarks = [judgement.toStaff?.trim(), stderr].filter(Boolean).join('\n');
  const staff = remarks === '' ? {} : { staffDetail: shortened(remarks, STAFF_CHARACTERS) };
  if (judgement.verdict === 'judge-error')
    return { verdict: judgement.verdict, value: null, detail: `the ${role} ${judgement.cause}`, ...staff };

  const detail = shortened(toTeam, DETAIL_CHARACTERS);
  if (judgement.verdict === 'ok' && judgement.value !== invalid)
    return { verdict: 'ok', value: judgement.value, detail, ...staff };
  const verdict = judgement.verdict === 'malformed' || isEmpty ? 'malformed' : 'infeasible';
  const reason = detail || message(isEmpty ? 'checker.no-output' : `${role}.rejected`);
  return { verdict, value: null, ...because(reason), ...staff };
}

/** Keeps both ends, since an exception's name comes last. */
function shortened(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most / 2)} […] ${text.slice(-most / 2)}`;
}
