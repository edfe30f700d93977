// How a checker is called under each protocol, and what its reply means.
import { multiplyDecimals, parseDecimal } from '../../support/decimal.ts';
import type { Assignment } from '../assignment/assignment.ts';
import type { Checking } from '../problem.ts';
import { exceptionOf } from './abnormal-end.ts';
import type { Reply } from './call.ts';
import { FEEDBACK } from './call-folder.ts';
import { findScore } from './score-line.ts';

export type Judgement = (
  | { readonly verdict: 'ok'; readonly value: string }
  | { readonly verdict: 'rejected' | 'malformed' | 'infeasible' }
  /** `cause` completes "the checker …" or "the interactor …". */
  | { readonly verdict: 'judge-error'; readonly cause: string }
) & { readonly toTeam?: string | undefined; readonly toStaff?: string | undefined };

type Argument = 'input' | 'answer' | 'output' | typeof FEEDBACK;

interface Protocol {
  /** An output that is not among them goes to standard input. */
  readonly args: readonly Argument[];
  readonly feedback?: readonly string[];
  /** For a checker that ended by itself. */
  readonly read: (reply: Reply, checking: Checking | undefined) => Judgement;
}

function failure(cause: string, toStaff?: string): Judgement {
  return { verdict: 'judge-error', cause, toStaff };
}

function valued(written: string, place: string): Judgement {
  const value = parseDecimal(written);
  if (value !== null) return { verdict: 'ok', value };
  return failure(`gave no number ${place}`, `found ${JSON.stringify(written.trim().slice(0, 100))} ${place}`);
}

function kattis({ ending: { exitCode }, feedback }: Reply, checking: Checking | undefined): Judgement {
  const messages = { toTeam: feedback['teammessage.txt'], toStaff: feedback['judgemessage.txt'] };
  if (exitCode === 43) return { ...messages, verdict: 'rejected' };
  if (exitCode === 42) return { ...messages, ...kattisScore(feedback, checking) };
  return failure(`ended with status ${exitCode}, where 42 accepts and 43 rejects`, messages.toStaff);
}

function kattisScore(feedback: Reply['feedback'], checking: Checking | undefined): Judgement {
  const { 'score.txt': score, 'score_multiplier.txt': share } = feedback;
  const { maxValue = null, ownScore } = checking ?? {};
  if (ownScore === 'forbidden' && (score ?? share) !== undefined)
    return failure('gave a score to a test case that the package only passes or fails');
  if (ownScore === 'bounded' && score !== undefined && share !== undefined)
    return failure('wrote both score.txt and score_multiplier.txt');
  const most = ownScore === 'bounded' ? maxValue : null;
  if (score !== undefined) return valuedUpTo(most, score, 'in score.txt');
  if (maxValue === null) return failure('accepted the output but wrote no score.txt');
  const judgement = valuedUpTo(most && '1', share ?? '1', 'in score_multiplier.txt');
  return judgement.verdict === 'ok' ? valued(multiplyDecimals(judgement.value, maxValue) ?? '', 'in range') : judgement;
}

/** A maximum such as a third of 100 is rounded, and so is what a validator prints for it. */
const ROUNDING = 1e-6;

function valuedUpTo(most: string | null, written: string, place: string): Judgement {
  const judgement = valued(written, place);
  if (most === null || judgement.verdict !== 'ok') return judgement;
  const excess = Number(judgement.value) - Number(most);
  if (judgement.value.startsWith('-') || excess > ROUNDING * Math.max(1, Number(most)))
    return failure(
      `gave a number ${place} that is not from 0 to ${most}, the most for this test case`,
      `found ${judgement.value}`,
    );
  return excess > 0 ? { verdict: 'ok', value: most } : judgement;
}

/** `_pc(n)` exits with n, which may be the status of any verdict, so only its message tells. */
export function partialScore({ stderr }: Reply['ending']): string | undefined {
  // A message may quote the output, so only the first line that starts with a verdict is testlib's own.
  return /^(?:partially correct \((\d+)\)|ok |points |wrong |unexpected eof |FAIL )/m.exec(stderr)?.[1];
}

const POINTS_OUT_OF_RANGE = /^FAIL Parameter 'points' can't be (negative|greater than)/m;

function testlib({ ending }: Reply): Judgement {
  const { exitCode, stderr } = ending;
  if (exceptionOf(ending)) return failure(`crashed (${exceptionOf(ending)})`);
  const partial = partialScore(ending);
  if (partial !== undefined) return valued(partial, 'after "partially correct"');
  if (exitCode === 3 && POINTS_OUT_OF_RANGE.test(stderr))
    return failure(
      'gave quitp a value outside 0 to 1,000,000, which is all that it takes; report the value with quitf(_ok, "%lld", value)',
    );
  if (exitCode === 1) return { verdict: 'infeasible', toTeam: stderr };
  // 4 and 8 are testlib's own, for text after the answer and for an early end.
  if (exitCode === 2 || exitCode === 4 || exitCode === 8) return { verdict: 'malformed', toTeam: stderr };
  if (exitCode !== 0 && exitCode !== 7) return failure(`reported its own failure (exit status ${exitCode})`);
  // The number in a message such as "ok 3 numbers" is no value.
  const line = lastMatch(stderr, /^(?:ok )?points[ \t]+(\S+)/gm) ?? lastMatch(stderr, /^ok[ \t]+([-+.\d]\S*)\s*$/gm);
  return line === undefined ? failure('accepted the output but printed no "points N"') : valued(line, 'after "points"');
}

function cms({ ending: { exitCode, stdout, stderr } }: Reply): Judgement {
  if (exitCode !== 0) return failure(`ended with status ${exitCode}, where it must end with 0`);
  const [line] = stdout.toString('utf8', 0, 4096).trim().split('\n');
  // Checkers for CMS count on it showing a contestant the first line alone, and put the answer in the rest.
  const [first, ...rest] = stderr.split('\n');
  const toTeam = first.replace(/^translate:\w+\s*/, '');
  const judgement = valued(line, 'on standard output');
  // With nothing for the team, all of standard error goes to staff anyway.
  return judgement.verdict === 'ok' && toTeam.trim() ? { ...judgement, toTeam, toStaff: rest.join('\n') } : judgement;
}

/** Never a way to reject. Other exceptions may be a script's, as a panic is in AtCoder's tools. */
const OWN_MISTAKES = [
  /^(Name|UnboundLocal|Attribute|Reference|Import|ModuleNotFound|Indentation|Tab)Error$/,
  /^(OS|FileNotFound|Permission|Memory|Recursion|ZeroDivision)Error$/,
];

function scoreLine({ ending }: Reply): Judgement {
  const { exitCode, stderr } = ending;
  const exception = exceptionOf(ending);
  if (exception !== undefined) {
    if (OWN_MISTAKES.some((kind) => kind.test(exception))) return failure(`crashed (${exception})`);
    return { verdict: 'rejected', toTeam: `the checker rejected the output with ${exception}`, toStaff: stderr };
  }
  const stdout = ending.stdout.subarray(-16 * 1024).toString();
  const found = findScore([stdout, stderr]);
  const toTeam = `${stdout}\n${stderr}`.replace(found?.pattern ?? '', '');
  if (exitCode !== 0) return { verdict: 'rejected', toTeam };
  if (found === undefined) return failure('printed no line like "Score = N"', stdout);
  return { ...valued(found.written, 'on its score line'), toTeam };
}

function fromModule({ ending, feedback }: Reply): Judgement {
  const { verdict, value, detail: toTeam, staffDetail: toStaff } = feedback;
  if (ending.exitCode !== 0 || verdict === undefined)
    return failure(`crashed (${exceptionOf(ending) ?? 'it gave no answer'})`);
  if (verdict === 'malformed' || verdict === 'infeasible') return { verdict, toTeam, toStaff };
  if (verdict === 'ok') return { toTeam, toStaff, ...valued(value ?? '', 'as its value') };
  return failure(`returned neither a number, { value } nor { verdict: 'malformed' | 'infeasible', detail }`, toStaff);
}

/** A tester prints its own score on standard error, and may copy what the program said to standard output. */
export function withoutEcho(reply: Reply): Reply {
  const hasOwnScore = findScore([reply.ending.stderr]) !== undefined;
  return hasOwnScore ? { ...reply, ending: { ...reply.ending, stdout: Buffer.alloc(0) } } : reply;
}

function lastMatch(text: string, pattern: RegExp): string | undefined {
  return [...text.matchAll(pattern)].at(-1)?.[1];
}

export const PROTOCOLS: Readonly<Record<Assignment['protocol'], Protocol>> = {
  kattis: {
    args: ['input', 'answer', FEEDBACK],
    feedback: ['score.txt', 'score_multiplier.txt', 'teammessage.txt', 'judgemessage.txt'],
    read: kattis,
  },
  testlib: { args: ['input', 'output', 'answer'], read: testlib },
  cms: { args: ['input', 'answer', 'output'], read: cms },
  'score-line': { args: ['input', 'output'], read: scoreLine },
  module: {
    args: ['input', 'output', 'answer', FEEDBACK],
    feedback: ['verdict', 'value', 'detail', 'staffDetail'],
    read: fromModule,
  },
};
