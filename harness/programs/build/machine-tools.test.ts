import { readdirSync, renameSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { execa } from 'execa';
import { expect, test, vi } from 'vitest';
import { inspectHost } from '../../execution/host.ts';
import { LocalRunner } from '../../judge/local-runner.ts';
import { isSameRun } from '../../store/result-key.ts';
import { CLASS_FILES, selling, serveIn } from '../../testing/class-server.ts';
import { scratch } from '../../testing/cli.ts';
import { jobFor, openRunner, programFrom } from '../../testing/local-runs.ts';
import { needs } from '../../testing/tools.ts';
import { until } from '../../testing/tournament.ts';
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

test('a server goes on after its whole cache is deleted, and logs a failure of the machine', async (context) => {
  needs(context, 'g++');
  const cache = scratch();
  const languages = 'languages: { Ours: { extensions: .ours, build: "false", run: "sh {main}" } }';
  const cwd = scratch({ ...CLASS_FILES, 'tournament.yaml': `${languages}\ninterval: 0` });
  vi.stubEnv('DEPOT_JUDGE_CACHE', cache);
  context.onTestFinished(() => vi.unstubAllEnvs());
  const { a1, b1, c1, server } = await serveIn(cwd, ['--roster', 'roster.csv', '--instances', 'instances']);
  let log = '';
  server.subprocess.stderr.on('data', (text) => {
    log += text;
  });
  for (const student of [a1, b1]) {
    const { runs } = await student.score(selling(3, `# ${student === a1}`));
    expect(runs.map(({ verdict }) => verdict)).toEqual(['ok', 'ok']);
    // In one step, since the server may still be writing there.
    renameSync(cache, join(scratch(), 'deleted'));
  }
  await c1.score('echo', 'a.ours');
  await until(() => /of gamma has a judge-error: the commands for Ours/.test(log));
});
