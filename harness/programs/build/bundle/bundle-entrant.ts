import { readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Metafile, Plugin } from 'esbuild';
import { sourceAsUtf8 } from '../../../input/source-text.ts';
import { packageFile } from '../../../support/package-files.ts';
import { BUILT_IN_COMMANDS, NODE_COMMANDS } from '../languages.ts';
import { type Program, programOf, rejectedProgram } from '../program.ts';
import { bundleScript, loaderFor } from './bundle-script.ts';

/** Reads sources from the disk in any encoding and letter case. */
const DISK_SOURCES: Plugin = {
  name: 'sources',
  setup(build) {
    build.onLoad({ filter: /\.[cmCM]?[jtJT][sS]$/ }, ({ path }) => {
      return { contents: sourceAsUtf8(readFileSync(path)).content, loader: loaderFor(path) };
    });
  },
};

/** A file that the user named, which may import its neighbours and installed packages. */
export function bundleFile(language: string, path: string, content: Buffer): Promise<Program> {
  return bundleAhead(language, resolve(path), content.toString(), new Map([[basename(path), content]]));
}

/** A script that is never taken for a strategy, whatever it exports. */
export function bundlePlainScript(entry: string, originals: ReadonlyMap<string, Buffer>): Promise<Program> {
  return bundleAhead('JavaScript', resolve(entry), '', originals);
}

export function bundleBuiltIn(name: string): Promise<Program> {
  return bundleAhead(
    'JavaScript',
    packageFile('dist/solvers', `${name}.js`),
    'export default',
    new Map(),
    BUILT_IN_COMMANDS,
  );
}

/** Bundles here and now, outside the sandbox. The originals are kept, so that the run directory holds what the author wrote. */
async function bundleAhead(
  language: string,
  entry: string,
  text: string,
  originals: ReadonlyMap<string, Buffer>,
  commands: typeof NODE_COMMANDS = NODE_COMMANDS,
): Promise<Program> {
  const bundle = await bundleScript({
    entry,
    text,
    root: packageFile(),
    hostFolder: packageFile('dist/solvers'),
    library: './dist/harness/index.js',
    plugin: DISK_SOURCES,
  });
  if (bundle.error !== null) return rejectedProgram(bundle.error, originals);
  const { name: main, code, inputs } = bundle;
  const contents = new Map([...originals, [main, Buffer.from(code)], ...companions(inputs)]);
  const recipe = { language, ...commands, startIn: 'scratch', main, sources: [main], rejection: null } as const;
  return { ...programOf(recipe, contents), importedFiles: importsOf(entry, inputs) };
}

/** Everything that went into the bundle, but for the entry, our own code and the packages that only we import. */
function importsOf(entry: string, inputs: Metafile['inputs']): string[] {
  const fullPath = (path: string): string => resolve(packageFile(), path);
  const ours = new Set(Object.keys(inputs).filter((path) => path.startsWith('dist/')));
  for (const path of ours) for (const imported of inputs[path]?.imports ?? []) ours.add(imported.path);
  ours.add('<stdin>');
  const others = Object.keys(inputs)
    .filter((path) => !ours.has(path))
    .map(fullPath);
  return others.filter((path) => path !== entry && path !== realpathSync(entry));
}

/** HiGHS looks for its WebAssembly beside its script. */
function companions(inputs: Metafile['inputs']): Array<[string, Buffer]> {
  const highs = Object.keys(inputs).find((path) => /(^|\/)highs\/build\/highs\.m?js$/.test(path));
  return highs ? [['highs.wasm', readFileSync(join(dirname(resolve(packageFile(), highs)), 'highs.wasm'))]] : [];
}
