import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { execa } from 'execa';
import { type Ending, joinExcerpt, type Launch, type Launcher } from './launcher.ts';

/** How long output is awaited once a program has ended, should a descendant hold its pipes open. */
const LINGER_MS = 500;

/** Runs commands where there is no supervisor. It can enforce wall time and output size, and measures nothing else. */
export class PlainLauncher implements Launcher {
  private readonly folder = mkdtempSync(join(tmpdir(), 'depot-judge-'));
  private pid: number | undefined;

  async launch({ argv, cwd, env, input, limits }: Launch): Promise<Ending> {
    const inputPath = join(this.folder, 'input');
    writeFileSync(inputPath, input);
    const stdin = openSync(inputPath, 'r');
    const subprocess = execa(argv[0], argv.slice(1), {
      cwd,
      env,
      extendEnv: false,
      // Any open descriptor will do, though the typings name only the first few.
      stdin: stdin as 0,
      buffer: false,
      reject: false,
      detached: process.platform !== 'win32',
    });
    const started = performance.now();
    this.pid = subprocess.pid;
    closeSync(stdin);

    let stoppedBy: Ending['stoppedBy'] = null;
    const stop = (reason: Ending['stoppedBy']): void => {
      stoppedBy ??= reason;
      void this.killTree();
    };
    const stdout = new Capture(limits.stdoutBytes, 0);
    const stderr = new Capture(limits.stderrHead, limits.stderrTail);
    subprocess.stdout?.on('data', (chunk: Buffer) => stdout.add(chunk) > limits.stdoutBytes && stop('output'));
    subprocess.stderr?.on('data', (chunk: Buffer) => stderr.add(chunk));
    const timer = setTimeout(stop, limits.wallMs, 'wall');
    await Promise.race([subprocess, new Promise((resolve) => subprocess.once('exit', resolve))]);
    const wallMs = Math.round(performance.now() - started);
    clearTimeout(timer);

    // On Windows the id of an ended process is free for another at once.
    if (process.platform !== 'win32') await this.killTree();
    this.pid = undefined;
    await Promise.race([subprocess, sleep(LINGER_MS, undefined, { ref: false })]);
    subprocess.stdout?.destroy();
    subprocess.stderr?.destroy();
    const result = await subprocess;
    return {
      stoppedBy,
      startError: subprocess.pid === undefined ? (result.code ?? 'EINVAL') : null,
      exitCode: result.exitCode ?? null,
      signal: result.signal ?? null,
      stackOverflowed: false,
      cpuMs: null,
      wallMs,
      waitMs: null,
      memoryKiB: null,
      stdout: stdout.head(),
      stderr: stderr.excerpt(),
    };
  }

  async close(): Promise<void> {
    await this.killTree();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }

  private async killTree(): Promise<void> {
    if (this.pid === undefined) return;
    try {
      if (process.platform === 'win32') await execa('taskkill', ['/pid', String(this.pid), '/t', '/f']);
      else process.kill(-this.pid, 'SIGKILL');
    } catch {
      // They have all ended already.
    }
  }
}

/** The start and end of a stream. */
class Capture {
  private readonly headLimit: number;
  private readonly tailLimit: number;
  private readonly headChunks: Buffer[] = [];
  private tail = Buffer.alloc(0);
  private total = 0;

  constructor(headLimit: number, tailLimit: number) {
    this.headLimit = headLimit;
    this.tailLimit = tailLimit;
  }

  /** Returns the stream's length so far. */
  add(chunk: Buffer): number {
    const room = Math.max(0, this.headLimit - this.total);
    if (room > 0) this.headChunks.push(chunk.subarray(0, room));
    const rest = Buffer.concat([this.tail, chunk.subarray(room)]);
    this.tail = rest.subarray(Math.max(0, rest.length - this.tailLimit));
    this.total += chunk.length;
    return this.total;
  }

  head(): Buffer {
    return Buffer.concat(this.headChunks);
  }

  excerpt(): string {
    return joinExcerpt(this.head(), this.total - this.headLimit - this.tail.length, this.tail);
  }
}
