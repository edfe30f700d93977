import { Command, Option } from 'commander';
import { expect, test } from 'vitest';
import { cli } from '../testing/cli.ts';
import { watchRepeatedFlags } from './repeated-flags.ts';
import { addSettingFlags } from './setting-flags.ts';

function parse(...args) {
  const command = new Command().exitOverride().configureOutput({ writeErr() {} });
  command.addOption(new Option('--tag <text>').argParser((text, earlier) => [...(earlier ?? []), text]));
  const warnings = [];
  watchRepeatedFlags(addSettingFlags(command, 'serve'), (warning) => warnings.push(warning));
  return { ...command.parse(args, { from: 'user' }).opts(), warnings };
}

test('a second folder of instances is refused', () => {
  expect(() => parse('--instances', 'a', '--instances', 'b')).toThrow(
    /both '--instances a' and '--instances b'.*one folder/,
  );
});

test.each([
  ['--time-limit 1 --time-limit=2', { timeLimit: 2 }],
  ['--floor feasible --floor nonnegative', { floor: 'nonnegative' }],
  ['--strict --no-strict', { strict: false }],
])('of %s the last counts, with a warning', (args, values) => {
  expect(parse(...args.split(' '))).toEqual({ ...values, warnings: [expect.stringContaining('the last one counts')] });
});

test('the same value may be repeated, and lists add up', () => {
  const args = '--jobs 2 --jobs 2 --fresh --fresh --tag x --tag y --samples a b --samples c'.split(' ');
  expect(parse(...args)).toEqual({ jobs: 2, fresh: true, tag: ['x', 'y'], samples: ['a', 'b', 'c'], warnings: [] });
});

test('every subcommand is covered, with the exit status of a wrong flag', async () => {
  const { exitCode, stderr } = await cli(['report', '.', '--roster', 'a.csv', '--roster', 'b.csv']);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining("both '--roster a.csv' and '--roster b.csv'")]);
});

test.each([
  ['accounts', '--reset'],
  ['history', '--where'],
  ['mark', '--give'],
  ['report', '--marks'],
  ['review', '--accept'],
  ['similar', '--starter'],
])('%s %s may be repeated, with no warning', async (command, flag) => {
  const { stderr } = await cli([command, 'missing', flag, 'a', flag, 'b']);
  expect(stderr).toMatch(/^error: /);
  expect(stderr).not.toContain('both');
});
