import { readFileSync, writeFileSync } from 'node:fs';
import { Agent, get, type IncomingHttpHeaders } from 'node:http';
import { text } from 'node:stream/consumers';
import { execa } from 'execa';
import { ClassClient } from '../../harness/cli/commands/submit/client.ts';
import { BIN } from '../workbench.ts';

export interface Served {
  readonly address: string;
  readonly peakMB: () => number;
  readonly stop: () => Promise<unknown>;
}

/** Teams of one, named team-1 and so on. */
export function writeRoster(teams: number): void {
  const rows = Array.from({ length: teams }, (_, at) => `team-${at + 1},student-${at + 1}\n`);
  writeFileSync('roster.csv', `team,member\n${rows.join('')}`);
}

/** Resolves once the built command listens, on loopback. */
export async function serve(out: string): Promise<Served> {
  const server = execa(process.execPath, [BIN, 'serve', '--out', out, '--roster', 'roster.csv', '--port', '0'], {
    reject: false,
  });
  const address = await new Promise<string>((resolve, reject) => {
    server.stdout.once('data', (line) => resolve(String(line).trim()));
    server.then(({ stderr }) => reject(new Error(stderr)));
  });
  return {
    address,
    peakMB: () => (Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${server.pid}/status`, 'utf8'))?.[1]) * 1024) / 1e6,
    stop: () => {
      server.kill('SIGINT');
      return server;
    },
  };
}

/** The students' tokens, in the roster's order. */
export async function tokensOf(out: string): Promise<string[]> {
  const { stdout } = await execa(process.execPath, [BIN, 'accounts', out, '--json']);
  return JSON.parse(stdout)
    .accounts.slice(0, -1)
    .map(({ token }: { token: string }) => token);
}

export async function uploadAndWait({ address }: Served, token: string, source: string): Promise<void> {
  const client = new ClassClient(new URL(address), token);
  const { runs } = await client.judged((await client.submit('main.cpp', Buffer.from(source))).id);
  const failed = runs.find(({ verdict }) => verdict !== 'ok');
  if (failed) throw new Error(`${failed.verdict}: ${failed.detail}`);
}

/** One connection's reader of the API. It is lighter than `fetch`, and so takes less from the judge that it measures. */
export function reader(
  { address }: Served,
  token: string,
  timesMs: number[],
  onHeaders?: (headers: IncomingHttpHeaders) => void,
): <T>(route: string) => Promise<T> {
  const options = { agent: new Agent({ keepAlive: true }), headers: { authorization: `Bearer ${token}` } };
  return (route) =>
    new Promise((resolve, reject) => {
      const started = performance.now();
      get(`${address}/api/${route}`, options, async (response) => {
        const body = await text(response);
        onHeaders?.(response.headers);
        timesMs.push(performance.now() - started);
        if (response.statusCode === 200) resolve(JSON.parse(body));
        else reject(new Error(`${route}: ${body}`));
      }).on('error', reject);
    });
}

export async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

export function percentile95(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(0.95 * values.length)];
}
