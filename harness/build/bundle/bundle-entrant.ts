import { readFileSync } from 'node:fs';
import { basename, dirname, join, posix, resolve } from 'node:path';
import { type BuildFailure, type BuildOptions, build, type Metafile, type Plugin } from 'esbuild';
import { packageFile } from '../../support/package-files.ts';
import { NODE_COMMANDS } from '../languages.ts';
import { type Program, programOf, rejectedProgram } from '../program.ts';
import { diskSources, UPLOAD_NAMESPACE, uploadSources } from './source-plugins.ts';

const READS_INPUT = /process\.stdin|\/dev\/stdin|readFileSync\(\s*0\b|\breadline\b/;
const EXPORTS_STRATEGY = /\bexport\s+default\b|\bas\s+default\b|\bmodule\.exports\s*=|\bexports\.default\s*=/;

/** Lets a bundle that must be a module, for its top-level `await`, still `require` Node's own modules. */
const REQUIRE_SHIM =
  "import { createRequire as depotRequire } from 'node:module'; const require = depotRequire(import.meta.url);";

interface Subject {
  readonly language: string;
  readonly entry: string;
  readonly text: string;
  readonly plugin: Plugin;
  /** Kept beside the bundle, so that the run directory holds what the author wrote. */
  readonly originals: ReadonlyMap<string, Buffer>;
}

/** A team's JavaScript or TypeScript, which can import nothing outside its own upload. */
export function bundleUpload(language: string, main: string, contents: ReadonlyMap<string, Buffer>): Promise<Program> {
  const text = contents.get(main)?.toString() ?? '';
  return bundle({
    language,
    entry: `${UPLOAD_NAMESPACE}:${main}`,
    text,
    plugin: uploadSources(contents),
    originals: contents,
  });
}

/** A file that the user named, which may import its neighbours and installed packages. */
export function bundleFile(language: string, path: string, content: Buffer): Promise<Program> {
  const originals = new Map([[basename(path), content]]);
  return bundle({ language, entry: resolve(path), text: content.toString(), plugin: diskSources(), originals });
}

export function bundleBuiltIn(name: string): Promise<Program> {
  const entry = packageFile('dist/solvers', `${name}.js`);
  return bundle({ language: 'JavaScript', entry, text: 'export default', plugin: diskSources(), originals: new Map() });
}

/** One file starts faster than many, and is all that the sandbox or a worker then needs. */
async function bundle({ language, entry, text, plugin, originals }: Subject): Promise<Program> {
  const isStrategy = EXPORTS_STRATEGY.test(text) && !READS_INPUT.test(text);
  const host = `import { hostStrategy } from './host.js';\nhostStrategy(() => import(${JSON.stringify(entry)}));`;
  const options = {
    ...(isStrategy ? { stdin: { contents: host, resolveDir: packageFile('dist/solvers') } } : { entryPoints: [entry] }),
    ...({
      bundle: true,
      platform: 'node',
      target: 'node20',
      write: false,
      metafile: true,
      logLevel: 'silent',
    } as const),
    absWorkingDir: packageFile(),
    // Stray settings in a folder above must not change the program.
    tsconfigRaw: '{}',
    alias: { 'depot-judge': './dist/harness/index.js' },
    plugins: [plugin],
    logOverride: { 'empty-import-meta': 'error' },
  } satisfies BuildOptions;
  try {
    const [extension, { outputFiles, metafile }] = await build({ ...options, format: 'cjs' }).then(
      (result) => ['cjs', result] as const,
      async () => ['mjs', await build({ ...options, format: 'esm', banner: { js: REQUIRE_SHIM } })] as const,
    );
    const main = `depot-bundle.${extension}`;
    // Without the lines that say where each part came from, a moved file is still the same program.
    const code = outputFiles[0].text
      .split('\n')
      .filter((line) => !(line.startsWith('// ') && line.slice(3) in metafile.inputs));
    const contents = new Map([...originals, [main, Buffer.from(code.join('\n'))], ...companions(metafile)]);
    return programOf(
      { language, ...NODE_COMMANDS, startIn: 'scratch', main, sources: [main], rejection: null },
      contents,
    );
  } catch (error) {
    const [first] = (error as Partial<BuildFailure>).errors ?? [];
    if (!first) throw error;
    const { file = '', line = 0 } = first.location ?? {};
    const place = file === '' ? '' : `${posix.basename(file.replace(`${UPLOAD_NAMESPACE}:`, ''))}:${line}: `;
    return rejectedProgram(`${place}error: ${first.text}`, originals);
  }
}

/** HiGHS looks for its WebAssembly beside its script. */
function companions({ inputs }: Metafile): Array<[string, Buffer]> {
  const highs = Object.keys(inputs).find((path) => /(^|\/)highs\/build\/highs\.m?js$/.test(path));
  return highs ? [['highs.wasm', readFileSync(join(dirname(resolve(packageFile(), highs)), 'highs.wasm'))]] : [];
}
