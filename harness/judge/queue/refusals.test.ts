import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { cli, scratch } from '../../testing/cli.ts';
import { freePort, startRedis } from '../../testing/redis.ts';
import { needs } from '../../testing/tools.ts';
import { background, play, printing } from '../../testing/tournament.ts';
import { connect, parseServer } from './connection.ts';

const PASSWORD = 'open-sesame';

async function redisWith(context, settings, user = 'judge') {
  needs(context, 'redis-server');
  const port = await freePort();
  onTestFinished(await startRedis(port, settings));
  return `redis://${user}:${PASSWORD}@127.0.0.1:${port}`;
}

const userWith = (rules) => ['--user', 'judge', 'on', `>${PASSWORD}`, ...rules.split(' ')];
const workerAt = (url, jobs = '1') => ['worker', '--queue', url, '--jobs', jobs, '--sandbox', 'off'];
const playAt = (url) => play(scratch({ 'a.js': printing() }), ['a.js', '--queue', url, '--time-limit', '5']);

test('a user without INFO is told so at once', async (context) => {
  const url = await redisWith(context, userWith('~* +@all -info'));
  for (const { exitCode, stderr } of [await cli(workerAt(url)), await playAt(url)]) {
    expect(exitCode).toBe(2);
    expect(stderr).toMatch(/^error: .*denies.*'info'.*\+info"\n$/m);
  }
});

test('a worker that is denied a command in mid-tournament stops, and says which', async (context) => {
  const url = await redisWith(context, userWith('~* +@all -bzpopmin'));
  // Only an idle slot sends that command, so one run holds the tournament open while a second slot waits.
  const cwd = scratch({ 'a.js': 'setTimeout(() => {}, 5000);' });
  const flags = ['--instances', 'example', '--time-limit', '5', '--out', 'out'];
  background(['run', 'a.js', '--queue', url.replace(/judge.*@/, ''), ...flags], { cwd });
  expect(await background(workerAt(url, '2'))).toMatchObject({
    exitCode: 2,
    stderr: expect.stringMatching(/bzpopmin/),
  });
});

test('the Redis permissions that the message suggests are enough', async (context) => {
  const url = await redisWith(context, userWith('~* +@all -@dangerous +info'));
  background(workerAt(url));
  expect((await playAt(url)).of.a.verdict).toBe('ok');
});

test.for(['', 'judge'])('a Redis without AUTH does not get the password of user %j repeated', async (user, context) => {
  const url = await redisWith(context, ['--rename-command', 'AUTH', '', '--rename-command', 'HELLO', ''], user);
  const { exitCode, stderr } = await cli(workerAt(url));
  expect(exitCode).toBe(2);
  expect(stderr).toMatch(/AUTH command is disabled/);
  expect(stderr).not.toContain('sesame');
});

test('a Redis before 6.0 is refused by its version', async () => {
  const about = 'redis_version:5.0.7\r\n';
  const answers = { hello: "-ERR unknown command 'hello'", info: `$${about.length}\r\n${about}` };
  const server = createServer((socket) => {
    socket.on('error', () => {});
    socket.on('data', (bytes) => {
      for (const [, name] of String(bytes).matchAll(/\*\d+\r\n\$\d+\r\n(\w+)/g)) {
        socket.write(`${answers[name.toLowerCase()] ?? '+OK'}\r\n`);
      }
    });
  }).listen(0, '127.0.0.1');
  onTestFinished(() => server.close());
  await once(server, 'listening');
  const connecting = connect(parseServer(`redis://127.0.0.1:${server.address().port}`));
  await expect(connecting).rejects.toThrow('this is Redis 5.0.7, and 6.0 or later is needed');
});
