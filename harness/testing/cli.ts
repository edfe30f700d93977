import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import { onTestFinished } from 'vitest';
import { packageFile } from '../support/package-files.ts';
import { slow } from './slow.ts';

export const BIN = packageFile('dist/harness/cli/main.js');
export const EXAMPLE_PATH = packageFile('instances/example.txt');
export const EXAMPLE = readFileSync(EXAMPLE_PATH, 'utf8');
/** Distinct instances on which the example's plans make what they do on it. Equal ones would share their runs. */
export const exampleVariant = (number: number) => EXAMPLE.replace(/50\n$/, `${50 + number}\n`);
/** The statement's plan for the example, with profit 37. */
export const EXAMPLE_PLAN = '1 1\n3 1 2 3\n3 0\n4 0\n5 0\n0 0\n0 0\n0 0\n';

/** Runs the built command. A non-zero exit status is returned, not thrown. */
export function cli(args, { node = process.execPath, bin = BIN, ...options } = {}) {
  slow('process');
  return execa(node, [bin, ...args], { reject: false, stripFinalNewline: false, ...options });
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A folder holding these files, removed when the test ends. */
export function scratch(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'depot-judge-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

export function fixture(name) {
  return packageFile('harness/testing/fixtures', name);
}
