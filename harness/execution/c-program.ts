import { execFile } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cacheFolder } from '../support/cache-folder.ts';
import { HarnessError } from '../support/errors.ts';
import { contentHash } from '../support/hash.ts';
import { findTool } from './find-tool.ts';

let builds = 0;

/**
 * The path of a C program of ours, built on first use from the folder `name` beside the module at `moduleUrl`.
 * Throws a `HarnessError` that says why there can be none.
 */
export async function ensureCProgram(name: string, moduleUrl: string): Promise<string> {
  if (process.platform !== 'linux') throw new HarnessError(`the ${name} needs Linux`);
  const folder = fileURLToPath(new URL(name, moduleUrl));
  const files = readdirSync(folder)
    .sort()
    .map((file) => join(folder, file));
  const version = contentHash(Buffer.concat(files.map((file) => readFileSync(file))));
  const path = join(cacheFolder(name), `${process.arch}-${version}`);
  const sources = files.filter((file) => file.endsWith('.c'));
  if (!existsSync(path)) await compile(name, sources, path);
  return path;
}

async function compile(name: string, sources: readonly string[], path: string): Promise<void> {
  const compiler = ['cc', 'gcc', 'clang', 'g++'].map(findTool).find(Boolean);
  if (!compiler) throw new HarnessError(`there is no C compiler to build the ${name}`);
  const partial = `${path}.${process.pid}.${++builds}.partial`;
  // Everything waits for this build. As one unoptimised unit it takes a third of the time, and the kernel does the work.
  const unit = [...sources.flatMap((source) => ['-include', source]), '-x', 'c', '/dev/null', '-o', partial];
  const failureOf = (flags: readonly string[]): Promise<string | null> =>
    new Promise((done) => {
      execFile(compiler, flags, { timeout: 120_000 }, (error, _, stderr) => done(error && (stderr || error.message)));
    });
  // The supervisor starts once per sandboxed run, and a static program starts sooner.
  const failure = (await failureOf(['-static', ...unit])) && (await failureOf(unit));
  if (failure !== null) {
    rmSync(partial, { force: true });
    throw new HarnessError(
      `${compiler} could not build the ${name}: ${/^.*error.*/m.exec(failure)?.[0] ?? failure.split('\n')[0]}`,
    );
  }
  chmodSync(partial, 0o755);
  renameSync(partial, path);
}
