import { once } from 'node:events';
import { createServer } from 'node:net';
import { execa } from 'execa';

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const address = server.address();
  await new Promise((resolve) => server.close(resolve));
  return typeof address === 'object' && address ? address.port : 0;
}

/** Starts a Redis of our own on loopback that keeps nothing on disk, and returns what kills it. */
export async function startRedis(port: number, settings: readonly string[] = []): Promise<() => Promise<unknown>> {
  const flags = [
    '--bind',
    '127.0.0.1',
    '--port',
    String(port),
    '--save',
    '',
    '--dbfilename',
    `absent-${port}.rdb`,
    ...settings,
  ];
  const server = execa('redis-server', flags, { reject: false });
  await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => /ready to accept/i.test(text) && resolve(undefined));
    server.then(({ stdout }) => reject(new Error(`Redis did not start: ${stdout}`)));
  });
  return () => {
    server.kill('SIGKILL');
    return server;
  };
}
