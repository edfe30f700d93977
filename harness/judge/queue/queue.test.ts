import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { Redis } from 'ioredis';
import { expect, onTestFinished, test } from 'vitest';
import { findTool } from '../../execution/find-tool.ts';
import { cli, EXAMPLE, EXAMPLE_PLAN, scratch, writeFiles } from '../../testing/cli.ts';
import { freePort, startRedis } from '../../testing/redis.ts';
import { needs } from '../../testing/tools.ts';
import {
  background,
  CPP_37,
  machineWith,
  play,
  printing,
  storedRecords,
  until,
  verdictsOf,
} from '../../testing/tournament.ts';
import { decodeResult, encodeResult, PROTOCOL } from './messages.ts';

const SLOW = printing(EXAMPLE_PLAN, 'setTimeout(() => {}, 250);');

async function redisFor(context, settings = []) {
  needs(context, 'redis-server', 'bubblewrap');
  const port = await freePort();
  let stop = await startRedis(port, settings);
  onTestFinished(() => stop());
  const client = new Redis({ host: '127.0.0.1', port, lazyConnect: true }).on('error', () => {});
  onTestFinished(() => client.disconnect());
  const restart = async () => {
    await stop();
    stop = await startRedis(port, settings);
  };
  return { port, url: `redis://127.0.0.1:${port}`, client, restart, stop: () => stop() };
}

/** Each has a cache of its own, as on a machine of its own. */
async function startWorker(url, env = {}, flags = []) {
  const cwd = scratch();
  const subprocess = background(['worker', '--queue', url, '--jobs', '1', ...flags], {
    cwd,
    env: { DEPOT_JUDGE_CACHE: cwd, ...env },
  });
  let log = '';
  subprocess.stderr.on('data', (text) => {
    log += text;
  });
  await until(() => log.includes('is ready'));
  return { kill: (signal) => subprocess.kill(signal), ended: () => subprocess, log: () => log };
}

function tournament(url, instances, files = { 'teams/a.js': SLOW }) {
  const inputs = Array.from({ length: instances }, (_, k) => [
    `instances/${k}.txt`,
    EXAMPLE.replace('20 20', `20 ${k + 1}`),
  ]);
  const folder = scratch({ ...files, ...Object.fromEntries(inputs) });
  const local = ['--teams', 'teams', '--instances', 'instances'];
  return { folder, local, args: [...local, '--queue', url], stored: () => storedRecords(folder) };
}

function expectEachOnce(records, count) {
  expect(records.map(({ verdict }) => verdict)).toEqual(Array(count).fill('ok'));
  expect(new Set(records.map(({ team, instance }) => team + instance)).size).toBe(count);
}

test('two tournaments share two workers, match a local run and leave no keys', async (context) => {
  needs(context, 'g++');
  const { url, client } = await redisFor(context);
  await Promise.all([startWorker(url), startWorker(url)]);
  const first = tournament(url, 4, {
    'teams/a.cpp': CPP_37,
    'teams/b.cpp': 'oops',
    'teams/c.js': 'process.exit(3)',
    'teams/d.js': printing('37'),
  });
  const second = tournament(url, 12);
  const [queued] = await Promise.all([play(first.folder, [...first.args, 'greedy']), play(second.folder, second.args)]);
  expect(await client.keys('*')).toEqual([]);

  const local = await play(first.folder, [...first.local, 'greedy', '--out', 'local']);
  expect(queued.standings).toEqual(local.standings);
  expect(verdictsOf(queued)).toEqual({ a: 'ok', b: 'compile-error', c: 'crashed', d: 'malformed', greedy: 'ok' });
  expectEachOnce(second.stored(), 12);
  expect(new Set([...first.stored(), ...second.stored()].map(({ worker }) => worker)).size).toBe(2);
  expect((await cli(['verify', 'out'], { cwd: first.folder })).exitCode).toBe(0);
});

test('a worker gives each run its parameters and its seed', async (context) => {
  const { url } = await redisFor(context);
  await startWorker(url);
  const { folder, stored } = tournament(url, 1, { 'mine.sh': '#!/bin/sh\necho "K=$K seed=$DEPOT_SEED" >&2\n' });
  await play(folder, ['mine.sh', '--instances', 'instances', '--queue', url, '--param', 'K=2,3', '--seed', '7']);
  expect(stored().every(({ worker }) => worker !== null)).toBe(true);
  const said = stored().map(({ team, stderr }) => `${team} ${stderr.trim()}`);
  expect(said.sort()).toEqual(['mine:K=2 K=2 seed=7', 'mine:K=3 K=3 seed=7']);
});

test("a killed worker's run is taken over, and recorded once", async (context) => {
  const { url, client } = await redisFor(context);
  const doomed = await startWorker(url);
  const { folder, args, stored } = tournament(url, 8);
  const result = play(folder, args);
  await until(() => stored().length >= 2);
  await until(async () => (await client.keys('*:active')).length > 0);
  doomed.kill('SIGKILL');
  await startWorker(url);
  expect((await result).exitCode).toBe(0);
  expectEachOnce(stored(), 8);
  expect(await client.keys('*')).toEqual([]);
});

test('a killed coordinator resumes, records each result once and clears up after itself', async (context) => {
  const { url, client } = await redisFor(context);
  await startWorker(url);
  const { folder, args, stored } = tournament(url, 8);
  const doomed = background(['run', ...args, '--out', 'out'], { cwd: folder });
  await until(() => stored().length >= 2);
  doomed.kill('SIGKILL');
  await doomed;
  expect((await play(folder, args)).exitCode).toBe(0);
  expectEachOnce(stored(), 8);
  expect(await client.keys('*')).toEqual([]);
});

test.for(['restart', 'flush'])(
  'after Redis loses everything in a %s, each result is recorded once',
  async (how, context) => {
    const { url, client, restart } = await redisFor(context);
    await startWorker(url);
    const { folder, args, stored } = tournament(url, 8);
    const result = play(folder, args);
    await until(() => stored().length >= 2);
    await (how === 'restart' ? restart() : client.flushall());
    expect(await result).toMatchObject({ exitCode: 0, stderr: expect.stringContaining('lost Redis') });
    expectEachOnce(stored(), 8);
    expect(await client.keys('*')).toEqual([]);
  },
);

test('only a window of jobs, and their instances, is ever in Redis', async (context) => {
  const { url, client } = await redisFor(context);
  const { folder, args } = tournament(url, 300);
  const waiting = background(['run', ...args], { cwd: folder });
  await until(async () => (await client.keys('*:content:input-*')).length === 32);
  expect(await client.dbsize()).toBeLessThan(80);
  waiting.kill('SIGINT');
  expect((await waiting).exitCode).toBe(130);
  expect(await client.keys('*')).toEqual([]);
});

test('no worker, or a server that stays away, ends in a message and not a hang', async (context) => {
  const { url, client, stop } = await redisFor(context);
  const { folder, args } = tournament(url, 1);
  expect(await play(folder, [...args, '--queue-timeout', '1'])).toMatchObject({
    exitCode: 3,
    stderr: expect.stringContaining('no worker for 1 s'),
  });
  expect(await client.keys('*')).toEqual([]);

  const abandoned = play(folder, [...args, '--queue-timeout', '3']);
  await until(async () => (await client.keys('*:wait')).length > 0);
  await stop();
  expect(await abandoned).toMatchObject({ exitCode: 3, stderr: expect.stringContaining('gave up on Redis') });
  for (const command of [
    ['run', ...args],
    ['worker', '--queue', url],
  ]) {
    expect(await cli(command, { cwd: folder })).toMatchObject({
      exitCode: 3,
      stderr: expect.stringContaining('cannot reach Redis'),
    });
  }
});

test('rediss:// works, and the password reaches no log, run directory or program', async (context) => {
  needs(context, 'openssl');
  const keys = scratch();
  const subject = ['-subj', '/CN=test', '-addext', 'subjectAltName=IP:127.0.0.1'];
  await execa(
    'openssl',
    ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-keyout', 'key', '-out', 'cert', ...subject],
    { cwd: keys },
  );
  const port = await freePort();
  const tls = [
    '--tls-port',
    String(port),
    '--tls-cert-file',
    `${keys}/cert`,
    '--tls-key-file',
    `${keys}/key`,
    '--tls-auth-clients',
    'no',
  ];
  await redisFor(context, [...tls, '--requirepass', 'sesame@1']);
  const env = { NODE_EXTRA_CA_CERTS: `${keys}/cert` };
  const worker = await startWorker(`rediss://127.0.0.1:${port}`, { ...env, DEPOT_JUDGE_REDIS_PASSWORD: 'sesame@1' });
  const url = `rediss://:sesame%401@127.0.0.1:${port}`;
  const { folder, args, local, stored } = tournament(url, 1, {
    'teams/a.js': printing(EXAMPLE_PLAN, 'console.error(process.env);'),
  });

  const good = await play(folder, args, { env });
  expect([good.of.a.profit, stored()[0].stderr]).toEqual([37, expect.stringContaining('PATH')]);
  const wrong = await play(folder, [...local, '--queue', url.replace('%401', '2')], { env });
  expect(wrong).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('refused the password') });
  const untrusted = await play(folder, args);
  expect(untrusted.stderr).toContain('NODE_EXTRA_CA_CERTS');
  const mistyped = await play(folder, [...local, `--queu=${url}`]);
  const files = readdirSync(join(folder, 'out'), { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const texts = files.map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8'));
  expect(
    [...texts, worker.log(), good.stdout, good.stderr, wrong.stderr, untrusted.stderr, mistyped.stderr].join(),
  ).not.toContain('sesame');
});

test('a worker refuses to start without the sandbox, and one without a compiler costs no team its grade', async (context) => {
  needs(context, 'g++');
  const { url } = await redisFor(context);
  expect(await cli(['worker', '--queue', url], { env: machineWith() })).toMatchObject({
    exitCode: 3,
    stderr: expect.stringContaining('sandbox is required'),
  });

  await startWorker(url, machineWith(), ['--sandbox', 'off']);
  const { folder, args } = tournament(url, 6, { 'teams/a.cpp': CPP_37 });
  expect(await play(folder, args)).toMatchObject({ exitCode: 3, unfinished: 6 });
  await startWorker(url);
  expect(await play(folder, args)).toMatchObject({ exitCode: 0, standings: [{ total: 18 }] });
});

test('differing compilers and harness versions are reported, and a wrong plan from a worker is caught', async (context) => {
  const { url, client } = await redisFor(context);
  // A program that plays alone has no sample of repeats, so these two answers end the run.
  const result = play(tournament(url, 2).folder, ['teams/a.js', '--instances', 'instances', '--queue', url]);
  await until(async () => (await client.keys('*:wait')).length > 0);
  const prefix = (await client.keys('*:alive'))[0].replace(/alive$/, '');
  await client.hset(
    `${prefix}workers`,
    'old',
    JSON.stringify({ beat: 1, jobs: 1, version: '0.9.0', protocol: PROTOCOL }),
  );
  await client.hset(`${prefix}workers`, 'first', JSON.stringify({ beat: 1, jobs: 1, version: '1.0.0', protocol: '1' }));
  await new Promise((resolve) => setTimeout(resolve, 1500));
  const answer = (number, toolchain, plan) => {
    const observed = {
      cpuMs: 1,
      wallMs: 1,
      memoryKiB: 1,
      stderr: '',
      buildLog: '',
      sandboxed: true,
      unenforced: [],
    };
    return encodeResult(number, {
      ...observed,
      failure: null,
      toolchain,
      worker: 'old',
      profit: 999,
      stdout: Buffer.from(plan),
    });
  };
  expect(decodeResult(answer(1, '', '')).run).not.toHaveProperty('profit');
  await client.rpush(
    `${prefix}results`,
    answer(1, 'node 1', EXAMPLE_PLAN),
    answer(1, 'node 1', 'a second answer'),
    answer(2, 'node 2', '999'),
  );
  const { stderr, runs } = await result;
  expect(runs.map(({ verdict, profit }) => [verdict, profit])).toEqual([
    ['ok', 37],
    ['malformed', null],
  ]);
  expect(stderr).toMatch(/worker old runs depot-judge 0.9.0/);
  expect(stderr).toMatch(/worker first runs depot-judge 1.0.0 .*they cannot work together/);
  expect(stderr).toMatch(/compilers differ for JavaScript/);
});

test('without --queue, BullMQ is never loaded', async () => {
  const folder = scratch();
  const hook = `process.on('exit', () => {
    if (Object.keys(require.cache).some((path) => /bullmq|ioredis/.test(path))) console.error('it was loaded');
  });`;
  writeFiles(folder, { 'hook.cjs': hook });
  const env = { NODE_OPTIONS: `--require=${JSON.stringify(join(folder, 'hook.cjs'))}` };
  const local = await play(folder, ['empty'], { env });
  expect(local.exitCode).toBe(0);
  expect(local.stderr).not.toContain('it was loaded');
  expect((await play(folder, ['empty', '--queue', 'nonsense'], { env })).stderr).toContain('it was loaded');
});

test("a stored result is made again when the workers' compiler is another, and only then", async (context) => {
  needs(context, 'g++');
  const { url } = await redisFor(context);
  const { folder, args, stored } = tournament(url, 1, { 'teams/a.cpp': CPP_37, 'teams/b.js': printing() });
  const playWithCompiler = async (version) => {
    const bin = scratch({
      'g++': `#!/bin/sh\n[ "$1" = --version ] && echo ${version} && exit\nexec ${findTool('g++')} "$@"`,
    });
    chmodSync(join(bin, 'g++'), 0o755);
    const worker = await startWorker(url, { PATH: `${bin}:${process.env.PATH}` }, ['--sandbox', 'off']);
    const before = stored().length;
    expect((await play(folder, args)).exitCode).toBe(0);
    worker.kill('SIGTERM');
    await worker.ended();
    return stored()
      .slice(before)
      .map(({ team }) => team)
      .sort();
  };
  expect(await playWithCompiler('1.0')).toEqual(['a', 'b']);
  expect(await playWithCompiler('1.0')).toEqual([]);
  expect(await playWithCompiler('2.0')).toEqual(['a']);
});
