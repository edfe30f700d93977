import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Where a command may write when there is no sandbox. It is used again while commands leave it empty. */
export class ScratchFolder {
  private path: string | undefined;

  empty(): string {
    try {
      if (this.path !== undefined && readdirSync(this.path).length === 0) return this.path;
    } catch {
      // The last program removed or locked it.
    }
    this.discard();
    this.path = mkdtempSync(join(tmpdir(), 'depot-judge-'));
    return this.path;
  }

  discard(): void {
    try {
      if (this.path !== undefined) rmSync(this.path, { recursive: true, force: true });
    } catch {
      // What a program made undeletable must not fail the next one.
    }
  }
}
