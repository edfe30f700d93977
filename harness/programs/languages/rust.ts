// A Cargo folder is built by rustc alone: there is no network for crates, and a build script must not choose our flags.
import { posix } from 'node:path';
import type { Recipe } from '../build/program.ts';
import { baseName, folderOf } from '../paths.ts';
import type { Source } from '../prepare/sources.ts';

const COMMENT_OR_STRING = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|'"'|"[^"\\]*(?:\\[\s\S][^"\\]*)*"?/g;
const LIBRARY = '{dir}/libdepot.rlib';

export const RUSTC = ['rustc', '-C', 'opt-level=3', '--cap-lints=allow', '--error-format=short'];
export const RUST_EDITION = '--edition=2021';

/** Finds the files of a source's modules. */
export function rustModules(
  path: string,
  text: string,
  paths: readonly string[],
): Pick<Source, 'text' | 'code' | 'uses'> {
  const code = text.replace(COMMENT_OR_STRING, ' ');
  const homes = [folderOf(path), path.replace(/\.rs$/i, '/')];
  const modules = [...code.matchAll(/\bmod\s+(\w+)\s*;/g)].flatMap(([, name]) =>
    homes.flatMap((home) => [`${home}${name}.rs`, `${home}${name}/mod.rs`]),
  );
  const named = [...text.matchAll(/(?:#\[path\s*=|include!\()\s*"([^"\n]{1,200})"/g)];
  const wanted = new Set([...modules, ...named.map(([, name]) => posix.join(folderOf(path), name))]);
  // A build script has a `main` too, but is no program.
  const isBuildScript = baseName(path) === 'build.rs' && paths.includes(`${folderOf(path)}Cargo.toml`);
  return { text, code: isBuildScript ? '' : code, uses: paths.filter((other) => other !== path && wanted.has(other)) };
}

export function hasRustMain({ code }: Source): boolean {
  return /\bfn\s+main\s*\(/.test(code);
}

interface Crate {
  readonly edition: string;
  readonly library?: { readonly name: string; readonly path: string };
}

/** What the nearest Cargo.toml above a file says. */
function crateOf(path: string, contents: ReadonlyMap<string, Buffer>): Crate | undefined {
  const [manifest] = [...contents.keys()]
    .filter((other) => /^cargo\.toml$/i.test(baseName(other)) && path.startsWith(folderOf(other)))
    .sort((a, b) => b.length - a.length);
  if (manifest === undefined) return undefined;
  const tables = String(contents.get(manifest)).split(/^\uFEFF?[ \t]*\[/m);
  const setting = (table: string, key: string): string | undefined =>
    new RegExp(`^[ \\t]*${key}[ \\t]*=[ \\t]*["']([\\w./-]+)["']`, 'm').exec(
      tables.find((text) => text.startsWith(`${table}]`)) ?? '',
    )?.[1];
  const name = (setting('lib', 'name') ?? setting('package', 'name'))?.replace(/\W/g, '_');
  const library = folderOf(manifest) + (setting('lib', 'path') ?? 'src/lib.rs');
  // Cargo's own default, unless the edition is inherited from a workspace.
  const unstated = tables.some((text) => /^[ \t]*edition\b/m.test(text)) ? '2021' : '2015';
  return {
    edition: setting('package', 'edition') ?? unstated,
    library: name !== undefined && contents.has(library) ? { name, path: library } : undefined,
  };
}

/** The package's own library, if the program mentions it. */
export function rustLibraryFor(
  main: Source,
  sources: readonly Source[],
  contents: ReadonlyMap<string, Buffer>,
): Source | undefined {
  const { library } = crateOf(main.path, contents) ?? {};
  const mention = library && new RegExp(`\\b${library.name}\\s*::|\\b(crate|use)\\s+${library.name}\\b`);
  return sources.some(({ code }) => mention?.test(code))
    ? sources.find(({ path }) => path === library?.path)
    : undefined;
}

/** Takes the edition from Cargo.toml, and builds the package's library first if the program needs it. */
export function rustRecipe(recipe: Recipe, linked: readonly Source[], contents: ReadonlyMap<string, Buffer>): Recipe {
  const crate = crateOf(recipe.main, contents);
  if (!crate) return recipe;
  const edition = `--edition=${crate.edition}`;
  const program = recipe.build[0].map((word) => (word === RUST_EDITION ? edition : word));
  const { library } = crate;
  if (!library || !linked.some(({ path }) => path === library.path)) return { ...recipe, build: [program] };
  const asLibrary = ['--crate-type=lib', '--crate-name=depot', '-o', LIBRARY, `{dir}/${library.path}`];
  return {
    ...recipe,
    build: [
      [...RUSTC, edition, ...asLibrary],
      [...program, '--extern', `${library.name}=${LIBRARY}`],
    ],
  };
}
