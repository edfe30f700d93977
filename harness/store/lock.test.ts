import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, onTestFinished, test } from 'vitest';
import { BIN, EXAMPLE_PATH, scratch } from '../testing/cli.ts';
import { needs } from '../testing/tools.ts';
import { lockFolder } from './lock.ts';

test('a process with the same host name in another PID namespace does not take a live lock', async (context) => {
  needs(context, 'bubblewrap');
  const folder = join(scratch(), 'out');
  onTestFinished(await lockFolder(folder));
  const container = ['--unshare-pid', '--dev-bind', '/', '/', '--proc', '/proc', '--die-with-parent'];
  const run = ['run', 'empty', '--instances', EXAMPLE_PATH, '--sandbox', 'off', '--out', folder];
  expect(await execa('bwrap', [...container, process.execPath, BIN, ...run], { reject: false })).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('in use by another'),
  });
});

test('a directory in use is refused, but a copy of it is free', async () => {
  const [folder, copy] = [scratch(), scratch()];
  onTestFinished(await lockFolder(folder));
  cpSync(folder, copy, { recursive: true });
  onTestFinished(await lockFolder(copy));
  await expect(lockFolder(folder)).rejects.toThrow('in use by another');
});
