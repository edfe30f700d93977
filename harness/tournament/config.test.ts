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

const many = (count, item) => Array.from({ length: count }, (_, at) => item.replace('#', at)).join(', ');

test.each([
  ['rubric', 50, (count) => `[${many(count, '{ name: c#, points: 1 }')}]`],
  ['staff', 200, (count) => `[${many(count, '{ id: t# }')}]`],
  ['staff', 200, (count) => `[{ id: ${'x'.repeat(count)} }]`],
  ['final', 1000, (count) => `[${many(count, 'f#')}]`],
  ['weights', 1000, (count) => `{ ${many(count, 'w#: 2')} }`],
  ['features', 50, (count) => `[${many(count, 'f#')}]`],
  ['statement', 20, (count) => `{ ${many(count, 'en-#: a.md')} }`],
  ['param', 100, (count) => `{ ${many(count, 'P#: 1')} }`],
  ['param', 100, (count) => `{ ${'P'.repeat(count)}: 1 }`],
])('%s is read up to its limit of %i, and then refused with that limit', (key, most, written) => {
  expect(read(`${key}: ${written(most)}`)).toHaveProperty(key);
  expect(() => read(`${key}: ${written(most + 1)}`)).toThrow(new RegExp(`line 1: .*\\b${most}\\b`));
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
