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

/**
 * The files of one call at a time, and a folder for its feedback. It is used again, since removing a folder that was
 * just mounted waits on the kernel for longer than a quick checker runs.
 */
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

  feedback(name: string): string | undefined {
    return startOf(join(this.feedbackPath, name));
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
function startOf(path: string): string | undefined {
  let file: number;
  try {
    file = openSync(path, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
  } catch {
    return undefined;
  }
  try {
    if (!fstatSync(file).isFile()) return undefined;
    const bytes = Buffer.allocUnsafe(FEEDBACK_BYTES);
    return bytes.toString('utf8', 0, readSync(file, bytes));
  } finally {
    closeSync(file);
  }
}
