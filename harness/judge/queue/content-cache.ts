import type { Program } from '../../programs/build/program.ts';
import { HarnessError } from '../../support/errors.ts';
import { contentHash } from '../../support/hash.ts';
import { remember } from '../../support/remember.ts';
import { decodeProgram } from './messages.ts';

/** Jobs come instance by instance, so one that has dropped out of this many is not wanted again. */
const KEPT_INPUTS = 2048;

/** What a worker has fetched from one channel, so that each program and instance travels once. */
export class ContentCache {
  private readonly get: (name: string) => Promise<Buffer | null>;
  private readonly programs = new Map<string, Promise<Program>>();
  private readonly inputs = new Map<string, Promise<Buffer>>();

  constructor(get: (name: string) => Promise<Buffer | null>) {
    this.get = get;
  }

  program(key: string): Promise<Program> {
    return remember(this.programs, key, async () =>
      decodeProgram(key, await this.fetch(key), (hash) => this.fetch(hash)),
    );
  }

  input(hash: string): Promise<Buffer> {
    const [oldest] = this.inputs.keys();
    if (this.inputs.size > KEPT_INPUTS) this.inputs.delete(oldest);
    return remember(this.inputs, hash, async () => {
      const text = await this.fetch(`input-${hash}`);
      if (contentHash(text) !== hash) throw new HarnessError('an instance was damaged on its way to the worker');
      return text;
    });
  }

  private async fetch(name: string): Promise<Buffer> {
    const content = await this.get(name);
    if (content === null)
      throw new HarnessError("Redis no longer has a job's files; set its maxmemory-policy to noeviction");
    return content;
  }
}
