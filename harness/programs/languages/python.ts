// `python main.py` cannot start a module of a package. For one of those, a small script does what `python -m` does.
import type { Recipe } from '../build/program.ts';
import { baseName, folderOf, withoutExtension } from '../paths.ts';
import type { Source } from '../prepare/sources.ts';

const STARTER = 'depot-start.py';
const RELATIVE_IMPORT = /^[ \t]*from[ \t]+(\.+)/gm;
const DOTTED_IMPORT = /^[ \t]*(?:from[ \t]+(\w+)(?:\.(\w+)[\w.]*)?[ \t]+import[ \t(]+(\w*)|import[ \t]+(\w+)\.(\w+))/gm;
const EXPORTING_LINE = /^(?:(?:def|class)[ \t]+\w+|\w+[ \t]*=|from[ \t]+\..*)/gm;
/** For an upload that is itself a package, and never says its name. */
const UNNAMED_PACKAGE = 'program';

interface Start {
  /** To search for modules before the installed ones. */
  readonly folders: readonly string[];
  /** Names that may mean the upload's own folder, whose name was taken off with those that wrapped it. */
  readonly names: readonly string[];
  /** Null to start the file as a script. */
  readonly module: string | null;
}

/** Leaves an ordinary script's recipe as it is. */
export function pythonRecipe(
  recipe: Recipe,
  main: Source,
  sources: readonly Source[],
  contents: Map<string, Buffer>,
): Recipe {
  const start = startOf(main, sources);
  if (!start || !recipe.run.includes('{main}')) return recipe;
  contents.set(STARTER, Buffer.from(starterFor(recipe.main, start)));
  return { ...recipe, run: recipe.run.map((word) => (word === '{main}' ? `{dir}/${STARTER}` : word)) };
}

function startOf(main: Source, sources: readonly Source[]): Start | undefined {
  const paths = sources.map(({ path }) => path);
  const modules = new Set(
    paths.flatMap((path) => path.split('/').map((_, at, names) => names.slice(0, at + 1).join('/'))),
  );
  const holds = (folder: string, name: string): boolean =>
    modules.has(folder + name) || modules.has(`${folder}${name}.py`);
  const parts = folderOf(main.path).split('/').slice(0, -1);
  const folderAt = (depth: number): string => parts.slice(0, depth).reduce((path, part) => `${path}${part}/`, '');
  const home = folderOf(main.path);
  const above = parts.map((_, depth) => folderAt(depth)).reverse();

  const codes = sources.filter(({ language }) => language === main.language).map(({ code }) => code);
  const imports = codes
    .flatMap((code) => [...code.matchAll(DOTTED_IMPORT)])
    .map(([, from, inner, first, plain, plainInner]) => ({ name: from ?? plain, member: inner ?? plainInner ?? first }))
    .filter(({ name }) => !holds(home, name));
  const isFromAbove = ({ name }: { name: string }): boolean => above.some((folder) => holds(folder, name));
  const init = sources.find(({ path }) => path === '__init__.py')?.code ?? '';
  const exported = new Set(init.match(EXPORTING_LINE)?.join(' ').match(/\w+/g));
  const ofOwnFolder = imports.filter(
    (each) => !isFromAbove(each) && (exported.has(each.member) || holds('', each.member)),
  );
  const names = [...new Set(ofOwnFolder.map(({ name }) => name))].sort();
  const levels = Math.max(0, ...new Set(Array.from(main.code.matchAll(RELATIVE_IMPORT), ([, dots]) => dots.length)));
  if (levels === 0 && names.length === 0 && !imports.some(isFromAbove)) return undefined;
  if (levels === 0) return { folders: [home, ...above], names, module: null };

  let depth = parts.length - levels;
  while (depth >= 0 && paths.includes(`${folderAt(depth)}__init__.py`)) depth--;
  const inPackage = [...parts.slice(Math.max(0, depth)), withoutExtension(baseName(main.path))];
  return depth < 0
    ? {
        folders: [home, ...above],
        names: [...names, UNNAMED_PACKAGE],
        module: [UNNAMED_PACKAGE, ...inPackage].join('.'),
      }
    : { folders: [folderAt(depth), home, ...above], names, module: inPackage.join('.') };
}

/** The finder comes last, so that an installed package of the same name wins. */
function starterFor(main: string, { folders, names, module }: Start): string {
  const literal = JSON.stringify;
  const start = module
    ? `runpy.run_module(${literal(module)}, run_name="__main__", alter_sys=True)`
    : `runpy.run_path(os.path.join(top, ${literal(main)}), run_name="__main__")`;
  return `import importlib.machinery, importlib.util, os, runpy, sys

top = os.path.dirname(os.path.abspath(__file__))

class OwnFolder:
    @staticmethod
    def find_spec(name, path=None, target=None):
        if name not in ${literal(names)}:
            return None
        init = os.path.join(top, "__init__.py")
        if os.path.exists(init):
            return importlib.util.spec_from_file_location(name, init)
        spec = importlib.machinery.ModuleSpec(name, None)
        spec.submodule_search_locations = [top]
        return spec

sys.meta_path.append(OwnFolder)
sys.path[:1] = [os.path.join(top, folder) for folder in ${literal(folders)}]
${start}
`;
}
