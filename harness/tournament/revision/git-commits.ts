import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { remember } from '../../support/remember.ts';

interface Head {
  readonly commit: string;
  /** The ids of the files that it has in one folder. */
  readonly blobs: ReadonlySet<string>;
}

/** Finds the commit that an entrant's files were taken from. It asks git once for each folder. */
export class GitCommits {
  private readonly heads = new Map<string, Promise<Head | undefined>>();

  /** Ends in `-dirty` if one of the files is not in that commit. Undefined outside a repository, or without git. */
  async of(path: string, contents: readonly Buffer[]): Promise<string | undefined> {
    const folder = resolve(statSync(path).isDirectory() ? path : dirname(path));
    const head = await remember(this.heads, folder, () => headOf(folder));
    if (head === undefined) return undefined;
    const algorithm = head.commit.length === 40 ? 'sha1' : 'sha256';
    // Git on Windows stores a file with other line ends than it has on the disk.
    const isCommitted = (content: Buffer): boolean =>
      [content, Buffer.from(content.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')].some((form) =>
        head.blobs.has(createHash(algorithm).update(`blob ${form.length}\0`).update(form).digest('hex')),
      );
    return contents.every(isCommitted) ? head.commit : `${head.commit}-dirty`;
  }
}

/** The repository may be a student's. `git status` would run the filters in its configuration, and these do not. */
async function headOf(folder: string): Promise<Head | undefined> {
  if (!isInRepository(folder)) return undefined;
  const env = { PATH: process.env.PATH, GIT_ALLOW_PROTOCOL: 'none', GIT_NO_LAZY_FETCH: '1' };
  const options = { cwd: folder, env, timeout: 10_000, maxBuffer: 64 << 20 };
  const git = async (...args: string[]): Promise<string> =>
    (await promisify(execFile)('git', ['-c', 'core.fsmonitor=false', ...args], options)).stdout;
  try {
    const [commit, tree] = await Promise.all([git('rev-parse', '--verify', 'HEAD'), git('ls-tree', '-r', 'HEAD')]);
    return { commit: commit.trim(), blobs: new Set(tree.match(/(?<= blob )\w+/g)) };
  } catch {
    return undefined;
  }
}

function isInRepository(folder: string): boolean {
  return existsSync(join(folder, '.git')) || (dirname(folder) !== folder && isInRepository(dirname(folder)));
}
