import { randomBytes } from 'node:crypto';
import { availableParallelism, hostname } from 'node:os';
import type { Command } from 'commander';
import { inspectHost, type SandboxMode } from '../execution/host.ts';
import { EXIT } from './exit.ts';
import { interruptSignal } from './interrupt.ts';
import { examples } from './options.ts';
import { note, warnOfGaps } from './output.ts';
import { jobsOption, sandboxOption } from './shared-options.ts';

interface WorkerFlags {
  readonly queue: string;
  readonly jobs?: number;
  readonly sandbox?: SandboxMode;
}

export function addWorker(program: Command): void {
  program
    .command('worker')
    .description('run jobs for `run --queue`, until stopped')
    .requiredOption('--queue <url>', 'the redis:// or rediss:// server')
    .addOption(jobsOption())
    .addOption(sandboxOption('required'))
    .addHelpText(
      'after',
      examples(['worker --queue redis://HOST:6379 --jobs 8', 'lend eight cores to every tournament there']),
    )
    .action(work);
}

async function work({ queue, jobs = availableParallelism(), sandbox = 'required' }: WorkerFlags): Promise<void> {
  const signal = interruptSignal();
  const { parseServer } = await import('../judge/queue/connection.ts');
  const { serveQueue } = await import('../judge/queue/worker.ts');
  const { LocalRunner } = await import('../judge/local-runner.ts');
  const server = parseServer(queue);
  const host = await inspectHost(sandbox, [process.cwd()]);
  warnOfGaps(host.gaps);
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
