import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { execa } from 'execa';
import { expect, test, vi } from 'vitest';
import { inspectHost } from '../../execution/host.ts';
import { LocalRunner } from '../../judge/local-runner.ts';
import { isSameRun } from '../../store/result-key.ts';
import { scratch } from '../../testing/cli.ts';
import { jobFor, openRunner, programFrom, useEmptyCache } from '../../testing/local-runs.ts';
import { needs } from '../../testing/tools.ts';
import { makeProgram } from '../prepare/make-program.ts';
import { splitCommand } from './command-template.ts';
import { languageTable } from './languages.ts';

/** Puts a new virtual environment first on PATH, and gives its `site-packages`. */
async function activateEnvironment(context, ...flags) {
  const folder = join(scratch(), 'course');
  await execa('python3', ['-m', 'venv', '--without-pip', ...flags, folder]);
  vi.stubEnv('PATH', join(folder, 'bin') + delimiter + process.env.PATH);
  context.onTestFinished(() => vi.unstubAllEnvs());
  return join(folder, 'lib', readdirSync(join(folder, 'lib'))[0], 'site-packages');
}

test('a course offers numpy through a virtual environment', async (context) => {
  needs(context, 'numpy', 'linux');
  await activateEnvironment(context, '--system-site-packages');
  const program = programFrom({ 'a.py': 'import numpy\nprint(int((numpy.ones((7, 7)) @ numpy.ones(7))[0]))' });
  expect(String((await (await openRunner())(program)).stdout)).toBe('7\n');
});

test("installing a Python package outdates results, and release 2's stand until then", async (context) => {
  needs(context, 'python3', 'linux');
  const site = await activateEnvironment(context);
  const runner = new LocalRunner(await inspectHost('auto'), 1);
  context.onTestFinished(() => runner.close());
  const program = programFrom({ 'a.py': 'import courselib' });
  const { failure, toolchain } = await runner.execute(jobFor(program));
  expect(failure.detail).toContain("No module named 'courselib'");

  const stored = { toolchain, command: 1, sandboxed: true, unenforced: [], finishedAt: new Date().toISOString() };
  const ofRelease2 = { ...stored, toolchain: /^Python \S+/.exec(toolchain)[0] };
  const areCurrent = async () => {
    const machine = { ...(await runner.describe([program])), since: 2 };
    return [stored, ofRelease2].map((result) => isSameRun(result, { language: 'Python', machine }));
  };
  expect(await areCurrent()).toEqual([true, true]);
  writeFileSync(join(site, 'courselib.py'), '');
  expect(await areCurrent()).toEqual([false, false]);
  expect((await runner.execute(jobFor(program))).failure).toBeNull();
});

test.for([
  ['a wrong flag', '.sh', 'sh --no-such-flag {main}', 'sh {main}', 'echo', 'judge-error'],
  ['a silent failure', '.sh', 'false', 'sh {main}', 'echo', 'judge-error'],
  ['a build that makes no program', '.sh', 'sh -n {main}', './program', 'echo', 'judge-error'],
  ['a wrong module', '.py', 'python3 -m py_compil {main}', 'python3 {main}', 'pass', 'judge-error'],
  ["the team's own mistake", '.sh', 'sh -n {main}', 'sh {main}', 'if', 'compile-error'],
  [
    'a mistake where a trivial program fails too',
    '.c',
    'gcc {main} -Wl,-u,solve,--require-defined=solve',
    './a.out',
    'int',
    'compile-error',
  ],
])("under the organiser's commands, %s", async ([, extension, build, run, text, verdict], context) => {
  needs(context, 'python3', 'g++', 'linux');
  const custom = { name: 'Ours', extensions: [extension], build: [splitCommand(build)], run: splitCommand(run) };
  const files = [{ path: `a${extension}`, content: Buffer.from(text) }];
  const { program } = await makeProgram({ files, fault: null }, languageTable(undefined, [custom]));
  expect((await (await openRunner())(program)).failure.verdict).toBe(verdict);
});

test('runs go on after the whole cache is deleted', async (context) => {
  needs(context, 'g++', 'python3');
  const cache = useEmptyCache();
  const run = await openRunner();
  const program = programFrom({ 'a.py': 'print(open("n.txt").read())', 'n.txt': '7' });
  for (const _ of [1, 2]) {
    expect(await run(program)).toMatchObject({ failure: null, stdout: Buffer.from('7\n') });
    rmSync(cache, { recursive: true });
  }
});
