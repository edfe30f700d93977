import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { HarnessError } from '../support/errors.ts';
import type { Ending, Launch, Launcher } from './launcher.ts';
import { decodeResponse, encodeRequest, RESPONSE_HEADER_BYTES, responseLength } from './supervisor-protocol.ts';

/** How long past a command's wall limit a silent supervisor is waited for. */
const GRACE_MS = 20_000;

interface Connection {
  readonly child: ChildProcessWithoutNullStreams;
  readonly ended: Promise<void>;
}

/**
 * Keeps one supervisor for all its commands, since a spawn from Node costs more than a small program's whole run.
 * It is spawned without execa, whose clean-up would kill it before it had killed the program's descendants.
 */
export class SupervisedLauncher implements Launcher {
  private readonly supervisorPath: string;
  private readonly onStart: (pid: number) => void;
  private connection: Connection | undefined;
  private waiting: { resolve(response: Buffer): void; reject(error: Error): void } | undefined;

  /** `onStart` is told of each supervisor before it is given a command. */
  constructor(supervisorPath: string, onStart: (pid: number) => void) {
    this.supervisorPath = supervisorPath;
    this.onStart = onStart;
  }

  async launch(launch: Launch): Promise<Ending> {
    this.connection ??= this.connect();
    const { child } = this.connection;
    const watchdog = setTimeout(() => child.kill('SIGKILL'), launch.limits.wallMs + GRACE_MS);
    try {
      const response = await new Promise<Buffer>((resolve, reject) => {
        this.waiting = { resolve, reject };
        child.stdin.cork();
        for (const piece of encodeRequest(launch)) child.stdin.write(piece);
        child.stdin.uncork();
      });
      return decodeResponse(response);
    } finally {
      clearTimeout(watchdog);
      this.waiting = undefined;
    }
  }

  async close(): Promise<void> {
    this.connection?.child.stdin.destroy();
    await this.connection?.ended;
  }

  private connect(): Connection {
    // Detached, it outlives a kill of the harness's whole group for long enough to clean up.
    const child = spawn(this.supervisorPath, { detached: true, env: {}, cwd: '/' });
    let chunks: Buffer[] = [];
    let received = 0;
    let complaint = '';
    child.stdout.on('data', (chunk: Buffer) => {
      chunks.push(chunk);
      received += chunk.length;
      if (chunks[0].length < RESPONSE_HEADER_BYTES) chunks = [Buffer.concat(chunks)];
      if (received < responseLength(chunks[0])) return;
      this.waiting?.resolve(chunks.length === 1 ? chunks[0] : Buffer.concat(chunks));
      chunks = [];
      received = 0;
    });
    child.stderr.on('data', (chunk: Buffer) => {
      complaint += chunk;
    });
    // Either failure is followed by `close`, which reports it.
    child.stdin.on('error', () => {});
    child.on('error', (error) => {
      complaint = error.message;
    });
    const ended = new Promise<void>((resolve) => {
      child.on('close', (code, signal) => {
        this.connection = undefined;
        this.waiting?.reject(
          new HarnessError(`the supervisor ended: ${complaint.trim() || signal || `status ${code}`}`),
        );
        resolve();
      });
    });
    try {
      if (child.pid !== undefined) this.onStart(child.pid);
    } catch (error) {
      child.removeAllListeners('close').kill('SIGKILL');
      throw error;
    }
    return { child, ended };
  }
}
