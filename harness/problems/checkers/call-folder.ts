import {
  chmodSync,
  closeSync,
  constants,
  fstatSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const FEEDBACK = 'feedback';
const FEEDBACK_BYTES = 16 * 1024;

/** Lends out folders. Each is used again, since removing one that was just mounted takes longer than a quick call. */
export class CallFolders {
  private readonly idle: CallFolder[] = [];
  private isClosed = false;

  async use<T>(work: (folder: CallFolder) => Promise<T>): Promise<T> {
    const folder = this.idle.pop() ?? new CallFolder();
    try {
      return await work(folder);
    } finally {
      if (!this.isClosed && folder.empty()) this.idle.push(folder);
      else folder.remove();
    }
  }

  close(): void {
    this.isClosed = true;
    for (const folder of this.idle.splice(0)) folder.remove();
  }
}

/** The files of one call at a time, and a folder for its feedback. */
export class CallFolder {
  /** Private to our user. What is in it is open, since the sandbox may run as another. */
  private readonly parent = mkdtempSync(join(tmpdir(), 'depot-judge-call-'));
  readonly path = join(this.parent, 'call');
  readonly feedbackPath = join(this.path, FEEDBACK);

  constructor() {
    mkdirSync(this.feedbackPath, { recursive: true });
    chmodSync(this.path, 0o755);
  }

  fill(files: Readonly<Record<string, Buffer>>): void {
    chmodSync(this.feedbackPath, 0o777);
    for (const [name, content] of Object.entries(files)) {
      writeFileSync(join(this.path, name), content);
      chmodSync(join(this.path, name), 0o644);
    }
  }

  /** The start of each of these files, where it was written. */
  feedback(names: readonly string[]): Record<string, string | undefined> {
    const read = (name: string): string | undefined =>
      startOf(join(this.feedbackPath, name), FEEDBACK_BYTES)?.toString();
    return Object.fromEntries(names.map((name) => [name, read(name)]));
  }

  /** Empty if it was not written. The call's limits bound its size. */
  whole(name: string): Buffer {
    return startOf(join(this.feedbackPath, name), Number.POSITIVE_INFINITY) ?? Buffer.alloc(0);
  }

  /** False if a program left something that cannot be removed, so that the next call would see it. */
  empty(): boolean {
    try {
      for (const folder of [this.feedbackPath, this.path]) {
        const paths = readdirSync(folder).map((name) => join(folder, name));
        for (const path of paths) if (path !== this.feedbackPath) rmSync(path, { recursive: true });
      }
      return true;
    } catch {
      return false;
    }
  }

  remove(): void {
    try {
      rmSync(this.parent, { recursive: true, force: true });
    } catch {
      // What a program made undeletable must not fail a check.
    }
  }
}

/** Reads a plain file only: a link would lead out of the sandbox, and a pipe would never end. */
function startOf(path: string, mostBytes: number): Buffer | undefined {
  let file: number;
  try {
    file = openSync(path, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
  } catch {
    return undefined;
  }
  try {
    const stats = fstatSync(file);
    if (!stats.isFile()) return undefined;
    const bytes = Buffer.allocUnsafe(Math.min(stats.size, mostBytes));
    return bytes.subarray(0, readSync(file, bytes));
  } finally {
    closeSync(file);
  }
}
