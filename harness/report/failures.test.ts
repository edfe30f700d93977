import { join } from 'node:path';
import { readSheet } from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { cli, EXAMPLE_PATH, scratch } from '../testing/cli.ts';

test('people are told why an upload never reached a compiler, while JSON says compile-error', async () => {
  const cwd = scratch({
    'teams/a/report.pdf': '%PDF-1.4\n',
    'teams/b/work.zip': 'PK\x03\x04 broken'.repeat(9),
    'teams/c/main.js': 'let (',
  });
  const ask = async (...args) => (await cli(args, { cwd })).stdout;
  const printed = await ask('run', '--teams', 'teams', '--instances', EXAMPLE_PATH, '--out', 'out');
  expect(printed).toMatch(
    /\na\n +no program in the upload: .*report\.pdf\nb\n +unreadable upload: work\.zip .*\nc\n +compile-error: main\.js/,
  );
  expect(await ask('score', 'out', '--explain', 'b')).toContain('example: unreadable upload, work.zip');
  expect(await ask('replay', 'out', 'a', 'example')).toContain('a on example: no program in the upload\n');
  await ask('report', 'out', '--out', 'all.xlsx');
  const verdicts = (await readSheet(join(cwd, 'all.xlsx'), 'Runs')).map(([, , verdict]) => verdict);
  expect(verdicts).toEqual(['verdict', 'no program in the upload', 'unreadable upload', 'compile-error']);
  const { runs } = JSON.parse(await ask('score', 'out', '--json'));
  expect(runs.map(({ verdict }) => verdict)).toEqual(Array(3).fill('compile-error'));
});
