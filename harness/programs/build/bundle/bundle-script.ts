import { basename, extname } from 'node:path';
import { type BuildFailure, type BuildOptions, build, type Loader, type Metafile, type Plugin } from 'esbuild';

const READS_INPUT = /process\.stdin|\/dev\/stdin|readFileSync\(\s*0\b|\breadline\b/;
const EXPORTS_STRATEGY = /\bexport\s+default\b|\bas\s+default\b|\bmodule\.exports\s*=|\bexports\.default\s*=/;

/** Lets a bundle that must be a module, for its top-level `await`, still `require` Node's own modules. */
const REQUIRE_SHIM =
  "import { createRequire as depotRequire } from 'node:module'; const require = depotRequire(import.meta.url);";

export interface Script {
  readonly entry: string;
  /** The entry's text, which tells a strategy from a program. */
  readonly text: string;
  /** Paths in the result are relative to it. */
  readonly root: string;
  /** The folder of `host.js`, which turns a strategy into a program. */
  readonly hostFolder: string;
  /** The file that `depot-judge` stands for. */
  readonly library: string;
  readonly plugin: Plugin;
}

export type Bundle =
  | { readonly error: null; readonly name: string; readonly code: string; readonly inputs: Metafile['inputs'] }
  | { readonly error: string };

/** One file starts faster than many, and needs no compiler for TypeScript. */
export async function bundleScript({ entry, text, root, hostFolder, library, plugin }: Script): Promise<Bundle> {
  const isStrategy = EXPORTS_STRATEGY.test(text) && !READS_INPUT.test(text);
  const host = `import { hostStrategy } from './host.js';\nhostStrategy(() => import(${JSON.stringify(entry)}));`;
  const options = {
    ...(isStrategy ? { stdin: { contents: host, resolveDir: hostFolder } } : { entryPoints: [entry] }),
    bundle: true,
    platform: 'node',
    target: 'node20',
    write: false,
    metafile: true,
    logLevel: 'silent',
    absWorkingDir: root,
    // Stray settings in a folder above must not change the program.
    tsconfigRaw: '{}',
    alias: { 'depot-judge': library },
    plugins: [plugin],
    logOverride: { 'empty-import-meta': 'error' },
  } as const satisfies BuildOptions;
  try {
    const [extension, { outputFiles, metafile }] = await build({ ...options, format: 'cjs' }).then(
      (result) => ['cjs', result] as const,
      async () => ['mjs', await build({ ...options, format: 'esm', banner: { js: REQUIRE_SHIM } })] as const,
    );
    // Without the lines that say where each part came from, a moved file is still the same program.
    const code = outputFiles[0].text
      .split('\n')
      .filter((line) => !(line.startsWith('// ') && line.slice(3) in metafile.inputs))
      .join('\n');
    return { error: null, name: `depot-bundle.${extension}`, code, inputs: metafile.inputs };
  } catch (error) {
    const [first] = (error as Partial<BuildFailure>).errors ?? [];
    if (!first) throw error;
    const { file = '', line = 0 } = first.location ?? {};
    return { error: `${file === '' ? '' : `${basename(file)}:${line}: `}error: ${first.text}` };
  }
}

/** Whatever the letter case of its extension. */
export function loaderFor(path: string): Loader {
  const extension = extname(path).toLowerCase();
  if (extension === '.json') return 'json';
  if (/^\.[cm]?ts$/.test(extension)) return 'ts';
  return /^\.[cm]?js$/.test(extension) ? 'js' : 'text';
}
