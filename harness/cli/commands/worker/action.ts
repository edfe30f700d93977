import { randomBytes } from 'node:crypto';
import { availableParallelism, hostname } from 'node:os';
import { inspectHost, type SandboxMode, warnOfGaps } from '../../../execution/host.ts';
import { LocalRunner } from '../../../judge/local-runner.ts';
import { parseServer } from '../../../judge/queue/connection.ts';
import { serveQueue } from '../../../judge/queue/worker.ts';
import { EXIT } from '../../exit.ts';
import { interruptSignal } from '../../interrupt.ts';
import { note, warn } from '../../output.ts';

export interface WorkerFlags {
  readonly queue: string;
  readonly jobs?: number;
  readonly sandbox?: SandboxMode;
}

export async function work({ queue, jobs = availableParallelism(), sandbox = 'required' }: WorkerFlags): Promise<void> {
  const signal = interruptSignal();
  const server = parseServer(queue);
  const host = await inspectHost(sandbox, [process.cwd()]);
  warnOfGaps(host, warn);
  const runner = new LocalRunner(host, jobs);
  // Containers can share a host name and a process id.
  const name = `${hostname()}-${process.pid}-${randomBytes(2).toString('hex')}`;
  try {
    await serveQueue(server, { name, jobs, sandboxed: host.sandbox !== null, runner }, note, signal);
  } finally {
    await runner.close();
  }
  process.exit(EXIT.interrupted);
}
