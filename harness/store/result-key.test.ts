import { expect, test } from 'vitest';
import { exampleRun, PLANS } from '../testing/example-run.ts';
import { isCurrent, keysUnder } from './result-key.ts';
import { readState } from './state.ts';

const MACHINE = { toolchains: { 'C++': ['g++'] }, sandboxed: true, unenforced: [], since: 2 };

/** Whether a stored result is current once these parts of its surroundings, or of itself, have changed. */
async function isCurrentAfter(changes) {
  const { settings, instances, teams } = readState(await exampleRun({ a: [PLANS.profit37] }));
  const [{ submission, results }] = teams;
  const keyOf = keysUnder({ ...settings, machine: MACHINE, ...changes.settings });
  const key = keyOf(
    { ...submission.program, ...changes.program },
    { ...instances[0], ...changes.instance },
    changes.variant,
  );
  return isCurrent({ ...results[0], ...changes.result }, key);
}

test.for([
  { settings: { timeLimit: 2 } },
  { settings: { memoryLimit: 512 } },
  { settings: { outputLimit: 1 } },
  { settings: { seed: 2 } },
  { settings: { generation: 2 } },
  { settings: { problem: { fingerprint: 'another checker' } } },
  { program: { key: 'another' } },
  { instance: { hash: 'another' } },
  { instance: { answer: 'another' } },
  { variant: { parameters: { K: '2' } } },
  { variant: { repeat: 1 } },
  { result: { toolchain: 'clang' } },
  { result: { sandboxed: false } },
  { result: { unenforced: ['memory'] } },
])('a result is not current after %j', async (changes) => {
  expect(await isCurrentAfter(changes)).toBe(false);
});

test.for([
  {},
  { settings: { tie: 0, floor: 'nonnegative', deadline: '2017-05-08 01:00' } },
  { instance: { name: 'renamed' } },
  { variant: { parameters: {}, repeat: 0 } },
  { settings: { machine: { ...MACHINE, toolchains: {}, sandboxed: false, unenforced: ['memory'] } } },
  { settings: { problem: { fingerprint: 'another checker' } }, result: { verdict: 'crashed', checker: null } },
  { result: { toolchain: 'a worker that joined later', command: 2 } },
])('a result is still current after %j', async (changes) => {
  expect(await isCurrentAfter(changes)).toBe(true);
});
