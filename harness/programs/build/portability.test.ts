import { chmodSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { asWritten } from '../../support/line-ends.ts';
import { renamePatiently } from '../../support/write-file.ts';
import { scratch } from '../../testing/cli.ts';
import { needs } from '../../testing/tools.ts';
import { splitCommand } from './command-template.ts';
import { writablePath } from './file-names.ts';
import { inspectPython, windowsPythons } from './tools.ts';

// Only Windows has a virus scanner that refuses a rename.
vi.mock('node:fs', async (original) => {
  const fs = await original();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});

test('a command is split like a shell would, but a backslash stays for Windows', () => {
  expect(splitCommand(`C:\\mingw\\g++ -DX="a b" '' '|' $HOME`)).toEqual([
    'C:\\mingw\\g++',
    '-DX=a b',
    '',
    '|',
    '$HOME',
  ]);
  expect(() => splitCommand('g++ "a')).toThrow('never closed');
  expect(() => splitCommand('make && make')).toThrow('"&&" needs a shell');
  expect(() => splitCommand(' ')).toThrow('empty');
  fc.assert(
    fc.property(fc.array(fc.stringMatching(/^[^']*$/), { minLength: 1 }), (words) => {
      expect(splitCommand(words.map((word) => `'${word}'`).join(' '))).toEqual(words);
    }),
  );
});

test('characters that Windows forbids in a file name are escaped, on Windows only', () => {
  const names = ['v2: why?.cpp', 'aux.h', 'a./con/console.h', '..\\up.h', '第三組.cpp'];
  expect(names.map((name) => writablePath(name, 'win32'))).toEqual([
    'v2%3A why%3F.cpp',
    '%61ux.h',
    'a%2E/%63on/console.h',
    '..%5Cup.h',
    '第三組.cpp',
  ]);
  expect(names.map((name) => writablePath(name, 'linux'))).toEqual(names);
});

test('the carriage returns that Windows adds are taken off again, and only there', () => {
  const output = Buffer.from('1 1\r\n\r2\r\n');
  expect([String(asWritten(output, 'win32')), asWritten(output, 'linux')]).toEqual(['1 1\n\r2\n', output]);
});

test('on Windows a rename waits for a virus scanner to let go', () => {
  const folder = scratch({ a: 'new' });
  const refuse = () => {
    throw Object.assign(new Error('in use'), { code: 'EPERM' });
  };
  const rename = (platform) => renamePatiently(join(folder, 'a'), join(folder, 'b'), platform);
  renameSync.mockImplementationOnce(refuse);
  expect(() => rename('linux')).toThrow('in use');
  renameSync.mockImplementationOnce(refuse).mockImplementationOnce(refuse);
  rename('win32');
  expect(readFileSync(join(folder, 'b'), 'utf8')).toBe('new');
});

test('a python.exe that only opens the Microsoft Store is skipped', async (context) => {
  needs(context, 'python3', 'linux');
  const folder = scratch({
    'WindowsApps/python.exe': '#!/bin/sh\nexit 49',
    'Windows/py.exe': '#!/bin/sh\nexec python3 "$@"',
  });
  const found = windowsPythons(
    'python',
    ['WindowsApps', 'none', 'Windows'].map((name) => join(folder, name)),
  );
  for (const path of found) chmodSync(path, 0o755);
  expect((await inspectPython(found)).version).toMatch(/^Python 3/);
  await expect(inspectPython(found.slice(0, 1))).rejects.toThrow('python.exe does not start');
});
