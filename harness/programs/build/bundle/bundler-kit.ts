import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type BuildOptions, build, version } from 'esbuild';
import { contentHash } from '../../../support/hash.ts';
import { packageFile } from '../../../support/package-files.ts';
import { remember } from '../../../support/remember.ts';
import { type Build, cachedBuild } from '../build-cache.ts';
import type { Files } from '../temporary-folder.ts';

const BINARY = process.platform === 'win32' ? 'esbuild.exe' : 'esbuild';

/** Go would start a thread for each core, and threads count against the limit on processes. */
const FIND_BINARY = `Object.assign(process.env, { ESBUILD_BINARY_PATH: require('node:path').join(__dirname, '${BINARY}'), GOMAXPROCS: '2' });`;

const kits = new Map<string, Promise<Files>>();

/**
 * A folder with all that bundling an upload needs: esbuild, our command around it, the library and the host of
 * strategies. The sandbox is shown this and not the package, which holds the built-in solvers and may be private.
 */
export async function bundlerKit(): Promise<Build> {
  const files = await remember(kits, version, kitFiles);
  const scripts = files.filter(({ path }) => path !== BINARY).map(({ content }) => contentHash(content));
  return await cachedBuild(['bundler', version, process.platform, process.arch, scripts], files);
}

async function kitFiles(): Promise<Files> {
  const esbuild = createRequire(import.meta.url).resolve('esbuild');
  const binary = `@esbuild/${process.platform}-${process.arch}/${process.platform === 'win32' ? '' : 'bin/'}${BINARY}`;
  return await Promise.all([
    { path: BINARY, content: readFileSync(createRequire(esbuild).resolve(binary)) },
    oneFile('bundle.cjs', 'harness/programs/build/bundle/bundler-main.js', {
      format: 'cjs',
      banner: { js: FIND_BINARY },
    }),
    oneFile('library.js', 'harness/index.js', { format: 'esm' }),
    oneFile('host.js', 'solvers/host.js', { format: 'esm' }),
  ]);
}

async function oneFile(path: string, entry: string, options: BuildOptions): Promise<Files[number]> {
  const { outputFiles } = await build({
    ...options,
    entryPoints: [packageFile('dist', entry)],
    absWorkingDir: packageFile(),
    bundle: true,
    platform: 'node',
    write: false,
    logLevel: 'silent',
  });
  return { path, content: Buffer.from(outputFiles[0].contents) };
}
