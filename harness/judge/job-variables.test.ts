import { expect, onTestFinished, test } from 'vitest';
import { inspectHost } from '../execution/host.ts';
import { jobFor, programFrom } from '../testing/local-runs.ts';
import { seedOf } from './job-variables.ts';
import { LocalRunner } from './local-runner.ts';

test('a program reads its parameters, and a seed for each repeat, from its environment', async () => {
  const runner = new LocalRunner(await inspectHost('auto'), 1);
  onTestFinished(() => runner.close());
  const job = jobFor(programFrom({ 'a.js': 'console.log(process.env.MODE, process.env.DEPOT_SEED)' }));
  const printed = async (variant) => String((await runner.execute({ ...job, ...variant })).stdout).trim();
  expect(await printed({})).toBe('undefined 1');
  expect(await printed({ parameters: { MODE: 'a b' }, repeat: 2 })).toBe('a b 3');
});

test('the seed after the largest is 0', () => {
  expect(seedOf({ seed: 2 ** 32 - 1, repeat: 1 })).toBe(0);
});
