import { availableParallelism } from 'node:os';
import { inspectHost, type SandboxMode, warnOfGaps } from '../execution/host.ts';
import { LocalRunner } from './local-runner.ts';
import type { Runner } from './runner.ts';

export interface RunnerOptions {
  readonly sandbox: SandboxMode;
  readonly jobs?: number;
  readonly queue?: string;
  readonly queueTimeout?: number;
  readonly out?: string;
  /** Kept out of the sandbox, wherever they are. */
  readonly privatePaths: ReadonlyArray<string | undefined>;
  readonly warn: (message: string) => void;
}

/** Workers if a queue is named, and otherwise this machine. */
export async function openRunner(options: RunnerOptions): Promise<Runner> {
  const { sandbox, jobs = availableParallelism(), queue, queueTimeout = 60, out, warn } = options;
  if (queue !== undefined) {
    const { QueueRunner } = await import('./queue/queue-runner.ts');
    const sandboxRequired = sandbox === 'required';
    return await QueueRunner.open(queue, { out, patienceMs: 1000 * queueTimeout, sandboxRequired, warn });
  }
  const privatePaths = [process.cwd(), out, ...options.privatePaths].filter((path) => path !== undefined);
  const host = await inspectHost(sandbox, privatePaths);
  warnOfGaps(host, warn);
  return new LocalRunner(host, jobs);
}
