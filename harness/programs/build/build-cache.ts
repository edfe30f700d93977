import { randomUUID } from 'node:crypto';
import { existsSync, lstatSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Message } from '../../messages/message.ts';
import { cacheFolder } from '../../support/cache-folder.ts';
import { contentHash } from '../../support/hash.ts';
import { renamePatiently } from '../../support/write-file.ts';
import { type Files, inTemporaryFolder } from './temporary-folder.ts';

export interface Compilation {
  /** Why it failed, or null. */
  readonly error: string | null;
  /** The same as a message, where the harness worded it. */
  readonly reason?: Message | undefined;
  /** What the recipe's commands printed. */
  readonly log: string;
  /** What the compiler said when asked for more than the recipe asks. */
  readonly warnings?: string;
}

export interface Build extends Compilation {
  /** Holds the files and what was made of them; gone if the build failed. */
  readonly folder: string;
  /** Tells this build from a later one in the same place. */
  readonly id: string;
}

/** Lies beside a build's folder, and says what that must hold. */
interface Inventory extends Omit<Build, 'folder'> {
  readonly files: readonly string[];
}

const INVENTORY = 'inventory.json';
/** Keeps these builds apart from those of a release that made no inventory. */
const LAYOUT = 2;

function folderOf(identity: readonly unknown[]): string {
  return join(cacheFolder('builds'), contentHash(JSON.stringify([LAYOUT, ...identity])), 'program');
}

export function isCached(identity: readonly unknown[]): boolean {
  return wholeBuildIn(folderOf(identity)) !== undefined;
}

/** False once any of its files is lost or cut short, even if it has been built again since. */
export function isIntact({ folder, id }: Build): boolean {
  return wholeBuildIn(folder)?.id === id;
}

/** Builds in a new folder and moves it into the cache whole, so that two harnesses never see half a build. */
export async function cachedBuild(
  identity: readonly unknown[],
  files: Files,
  make: (folder: string) => Promise<Compilation> = async () => ({ error: null, log: '' }),
): Promise<Build> {
  const folder = folderOf(identity);
  return (
    wholeBuildIn(folder) ??
    (await inTemporaryFolder(files, async (temporary) => {
      const made = { ...(await make(temporary)), id: randomUUID() };
      if (made.error !== null) return { ...made, folder };
      const inventory: Inventory = { ...made, files: describeFiles(temporary) };
      writeFileSync(join(dirname(temporary), INVENTORY), JSON.stringify(inventory));
      return (await publish(temporary, folder)) ?? { ...made, folder };
    }))
  );
}

/** Gives the build of another harness, if that one finished first. */
async function publish(temporary: string, folder: string): Promise<Build | undefined> {
  const place = dirname(folder);
  try {
    if (existsSync(place)) {
      const other = wholeBuildIn(folder);
      if (other) return other;
      await inTemporaryFolder([], async (bin) => renamePatiently(place, join(bin, 'damaged')));
    }
    renamePatiently(dirname(temporary), place);
    return undefined;
  } catch (error) {
    const other = wholeBuildIn(folder);
    if (other) return other;
    throw error;
  }
}

function wholeBuildIn(folder: string): Build | undefined {
  try {
    const { files, ...build }: Inventory = JSON.parse(readFileSync(join(dirname(folder), INVENTORY), 'utf8'));
    const present = new Set(describeFiles(folder));
    return files.every((file) => present.has(file)) ? { ...build, folder } : undefined;
  } catch {
    return undefined;
  }
}

/** Each file's path, size and permission to run. */
function describeFiles(root: string, inner = ''): string[] {
  return readdirSync(join(root, inner)).flatMap((name) => {
    const stats = lstatSync(join(root, inner, name));
    const path = `${inner}/${name}`;
    return stats.isDirectory() ? describeFiles(root, path) : `${path} ${stats.size} ${stats.mode & 0o111}`;
  });
}
