import { chmodSync, existsSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cacheFolder } from '../support/cache-folder.ts';
import { HarnessError } from '../support/errors.ts';
import { contentHash } from '../support/hash.ts';
import { findTool } from './find-tool.ts';

const SOURCE_FOLDER = fileURLToPath(new URL('supervisor', import.meta.url));

/** The supervisor's path, built on first use. Throws a `HarnessError` that says why there can be none. */
export async function ensureSupervisor(): Promise<string> {
  if (process.platform !== 'linux') throw new HarnessError('the supervisor needs Linux');
  const files = readdirSync(SOURCE_FOLDER)
    .sort()
    .map((name) => join(SOURCE_FOLDER, name));
  const version = contentHash(Buffer.concat(files.map((file) => readFileSync(file))));
  const path = join(cacheFolder('supervisor'), `${process.arch}-${version}`);
  if (!existsSync(path))
    await compile(
      files.filter((file) => file.endsWith('.c')),
      path,
    );
  return path;
}

async function compile(sources: readonly string[], path: string): Promise<void> {
  const compiler = ['cc', 'gcc', 'clang', 'g++'].map(findTool).find(Boolean);
  if (!compiler) throw new HarnessError('there is no C compiler to build the supervisor');
  const { execa } = await import('execa');
  const partial = `${path}.${process.pid}.partial`;
  // g++ applies -x to one file only.
  const asC = sources.flatMap((source) => ['-x', 'c', source]);
  const build = (...flags: string[]): Promise<{ failed: boolean; stderr: string }> => {
    return execa(compiler, ['-O2', ...flags, '-o', partial, ...asC], {
      reject: false,
      timeout: 120_000,
    });
  };
  // It starts once per sandboxed run, and a static program starts sooner.
  const { failed, stderr } = (await build('-static')).failed ? await build() : { failed: false, stderr: '' };
  if (failed) {
    rmSync(partial, { force: true });
    throw new HarnessError(`${compiler} could not build the supervisor: ${stderr.split('\n')[0]}`);
  }
  chmodSync(partial, 0o755);
  renameSync(partial, path);
}
