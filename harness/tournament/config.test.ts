import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { cli, EXAMPLE, scratch } from '../testing/cli.ts';
import { printing } from '../testing/tournament.ts';
import { readConfig } from './config.ts';

const read = (content) => readConfig(join(scratch({ 'tournament.yaml': content }), 'tournament.yaml'));

test.each([
  'time-limit: 2\nsandbox: off\n',
  '\uFEFFTime_Limit: 2.0\r\nSandbox: OFF\r\n',
  'time-limit:\u00a0"2"\nsandbox: off\nstrict: no\n',
  iconv.encode('# 期中\ntimeLimit: 2\nsandbox: "off"\n', 'utf16le', { addBOM: true }),
  iconv.encode('# 成功\ntime-limit: 2\nsandbox: off\n', 'big5'),
])('a configuration reads the same however it was saved: %#', (content) => {
  expect(read(content)).toMatchObject({ timeLimit: 2, sandbox: 'off' });
});

test.each([
  ['jobs: 2\ntime-limt: 2\n', /line 2: unknown key "time-limt"; did you mean "time-limit"\?/],
  ['\n\njobs: many\n', /line 3: "jobs": expected number, found "many"/],
  ['floor: feasable\n', /line 1: .*did you mean "feasible"/],
  ['tie: -1\n', /line 1: "tie": .*>=0/],
  ['teams:\n', /line 1: "teams" has no value/],
  ['jobs: 1\nJobs: 2\n', /line 2: "jobs" is set twice/],
  ['entrants: [a\njobs: 1\n', /line 2: /],
  ['languages:\n  go:\n    extensions: .go\n    rnu: x\n', /line 2: "run" is missing\n.*line 4: .*did you mean "run"/],
  ['languages:\n  go:\n    extensions: .go\n    run: a && b\n', /line 4: .*needs a shell/],
  ['- greedy\n', /key: value/],
])('%j is refused by line', (content, message) => {
  expect(() => read(content)).toThrow(message);
});

test('a tie above full marks is refused', async () => {
  const { exitCode, stderr } = await cli(['run', 'empty'], { cwd: scratch({ 'tournament.yaml': 'tie: 4\n' }) });
  expect(stderr).toContain('--tie must be from 0 to 3');
  expect(exitCode).toBe(2);
});

test('paths are relative to the file, and flags override it', async () => {
  const cwd = scratch({
    'course/t.yaml': 'entrants: [a.js, empty]\ninstances: 2017\ntie: 1\nout: graded\n',
    'course/a.js': printing(),
    'course/2017/i.txt': EXAMPLE,
  });
  const run = async (...args) =>
    JSON.parse((await cli(['run', '--config', 'course/t.yaml', '--json', ...args], { cwd })).stdout);
  expect(await run()).toMatchObject({
    directory: join('course', 'graded'),
    standings: [{ team: 'a' }, { team: 'empty' }],
  });
  expect((await run('empty')).standings).toMatchObject([{ team: 'empty', total: 1 }]);
  expect((await run('empty', '--tie', '2')).standings).toMatchObject([{ team: 'empty', total: 2 }]);
});
