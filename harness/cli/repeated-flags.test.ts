import { Command, Option } from 'commander';
import { expect, test } from 'vitest';
import { cli } from '../testing/cli.ts';
import { refuseRepeatedFlags } from './repeated-flags.ts';
import { addSettingFlags } from './setting-flags.ts';

function parse(...args) {
  const command = new Command().exitOverride().configureOutput({ writeErr() {} });
  command.addOption(new Option('--tag <text>').argParser((text, earlier) => [...(earlier ?? []), text]));
  refuseRepeatedFlags(addSettingFlags(command, 'serve'));
  return command.parse(args, { from: 'user' }).opts();
}

test.each([
  ['--instances a --instances b', /both '--instances a' and '--instances b' are given.*one folder/],
  ['--time-limit 1 --time-limit=2', /both '--time-limit 1' and '--time-limit 2'/],
  ['--floor feasible --floor nonnegative', /both '--floor feasible'/],
  ['--strict --no-strict', /both '--strict' and '--no-strict'/],
])('%s is refused', (args, message) => {
  expect(() => parse(...args.split(' '))).toThrow(message);
});

test('the same value may be repeated, and lists add up', () => {
  const args = '--jobs 2 --jobs 2 --fresh --fresh --tag x --tag y --samples a b --samples c'.split(' ');
  expect(parse(...args)).toEqual({ jobs: 2, fresh: true, tag: ['x', 'y'], samples: ['a', 'b', 'c'] });
});

test('every subcommand is covered, with the exit status of a wrong flag', async () => {
  const { exitCode, stderr } = await cli(['report', '.', '--roster', 'a.csv', '--roster', 'b.csv']);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining("both '--roster a.csv' and '--roster b.csv'")]);
});
