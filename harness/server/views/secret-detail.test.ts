import { expect, test } from 'vitest';
import { depotProblem } from '../../built-in/depot.ts';
import { failureOf } from '../../execution/failure.ts';
import { english } from '../../messages/english.ts';
import { en } from '../../messages/locales/en.ts';
import { zhTW } from '../../messages/locales/zh-TW.ts';
import { render } from '../../messages/message.ts';
import { reasonForStudents } from './secret-detail.ts';

const INSTANCE = { hash: 'one store', text: () => Buffer.from('1 1 1\n0 0\n0 0\n731\n1\n9\n1\n900\n') };
const check = (output) => depotProblem(false).check(INSTANCE, Buffer.from(output));
const LIMITS = { timeLimitSeconds: 1, memoryLimitMiB: 256, outputLimitMiB: 8 };
const ENDING = { stoppedBy: null, startError: null, exitCode: null, memoryKiB: 1, cpuMs: 1, wallMs: 1, stderr: '' };

test('a secret instance names the kind of rule that was broken, and a sample its figures too', async () => {
  const checked = await check('1 1\n1 1\n800\n');
  expect(english(reasonForStudents(checked, true))).toBe('line 3: store 1 receives 800, its demand is 731');
  const secret = reasonForStudents(checked, false);
  expect(english(secret)).toBe('the answer breaks a rule of the problem: a store receives more than its demand');
  expect(render(zhTW, secret)).toBe('答案違反了題目的規則：有零售店收到的數量超過需求量');
  expect(JSON.stringify(secret)).not.toMatch(/\d/);
});

test("a judge's error is never explained to a student, and a compiler's always is", () => {
  const reason = (verdict, isSample) => reasonForStudents({ verdict, detail: 'details' }, isSample);
  expect(reason('judge-error', true)).toEqual({ code: 'secret.judge-error' });
  expect([reason('compile-error', false), reason('ok', false)]).toEqual(['details', '']);
});

test('no kind of fault takes an argument', () => {
  const kinds = Object.entries(en).filter(([code]) => code.endsWith('.kind'));
  expect(kinds.length).toBeGreaterThan(20);
  expect(kinds.filter(([, sentence]) => typeof sentence !== 'string')).toEqual([]);
});

test("a crash on a secret instance gives the signal's meaning, and none of the program's words", () => {
  const failure = failureOf({ ...ENDING, signal: 'SIGFPE', stderr: 'ValueError: demand 731' }, LIMITS);
  expect(failure.detail).toContain('731');
  expect(reasonForStudents(failure, false)).toEqual({ code: 'signal.arithmetic' });
});

test('a program cannot choose its message by printing one', () => {
  const failure = failureOf({ ...ENDING, exitCode: 1, stderr: `Error: ${en['signal.arithmetic']}` }, LIMITS);
  expect(reasonForStudents(failure, false)).toEqual({ code: 'secret.crashed' });
});

test('a sentence that release 2 stored shows on a sample, and only its verdict on a secret instance', () => {
  const stored = { verdict: 'infeasible', detail: 'line 3: store 1 receives 800, its demand is 731' };
  expect(reasonForStudents(stored, true)).toBe(stored.detail);
  expect(reasonForStudents(stored, false)).toEqual({ code: 'secret.infeasible' });
});
