// Format 1 kept a program's files and a hash of its recipe. Release 1's own recipes are few, so they are tried in turn.
import type { Program, Recipe } from '../../programs/build/program.ts';
import { DEFAULT_CHOICES } from '../../settings/choices.ts';
import { contentHash } from '../../support/hash.ts';
import type { StoredFile, StoredProgram, Submission } from '../facts.ts';
import { preparationOf } from '../stored-program.ts';

interface Commands extends Pick<Recipe, 'build' | 'run'> {
  /** The files that could be its sources. */
  readonly sources: RegExp;
}

const BINARY = '{dir}/depot-program';
const BUNDLE = /^depot-bundle\.[cm]js$/;
const NODE: Commands = {
  build: [['{node}', '--check', '{main}']],
  run: ['{node}', '--max-old-space-size={memory}', '--stack-size={stack}', '{main}'],
  sources: BUNDLE,
};
const python = (name: string): Commands => ({
  build: [[name, '-I', '-m', 'py_compile', '{main}']],
  run: [name, '-B', '{main}'],
  sources: /\.py$/i,
});

const RELEASE_1_COMMANDS = new Map<string, readonly Commands[]>([
  [
    'C++',
    [
      {
        build: [['g++', '-O2', '-std=c++17', '-w', '{static}', '-o', BINARY, '-x', 'c++', '{sources}']],
        run: [BINARY],
        sources: /\.(cpp|cc|cxx|c\+\+|c)$/i,
      },
    ],
  ],
  [
    'C',
    [
      {
        build: [['gcc', '-O2', '-std=gnu11', '-w', '{static}', '-o', BINARY, '-x', 'c', '{sources}', '-lm']],
        run: [BINARY],
        sources: /\.c$/i,
      },
    ],
  ],
  ['Python', [python('python3'), python('python')]],
  ['JavaScript', [NODE]],
  ['TypeScript', [NODE]],
]);

/** With more sources than this, only all of them together are tried. */
const MOST_PERMUTED = 8;

/** Whether release 1 added the file to what the team wrote. */
export function isBundlePart({ path }: StoredFile): boolean {
  return BUNDLE.test(path) || path === 'highs.wasm';
}

/** `rejections` gives the reasons in its results, one of which is the recipe's if intake refused the upload. */
export function programOfFormat1(
  key: string,
  language: string,
  files: StoredFile[],
  rejections: () => string[],
): StoredProgram {
  const listing = files.map(({ path, hash }) => [path, hash]);
  let recipe: Recipe | null = null;
  for (const guess of guesses(language, files, rejections)) {
    const { build, run, startIn, main, sources, rejection } = guess;
    if (contentHash(JSON.stringify([language, build, run, startIn, main, sources, rejection, listing])) !== key)
      continue;
    recipe = guess;
    break;
  }
  const isOldBundle = files.some(({ path }) => BUNDLE.test(path));
  const preparedWith = isOldBundle || files.length === 0 ? null : preparationOf(DEFAULT_CHOICES, undefined);
  return { key, language, recipe, files, notes: [], fault: null, preparedWith, isOldBundle };
}

/**
 * A bundle holds code of ours, so the same sources give another program in each release. One that release 1 made of
 * these very files stays in play, or its runs would be repeated. A built-in strategy has no files, and goes by name.
 */
export function oldBundleOf(program: Program, name: string, playing: readonly Submission[]): StoredProgram | undefined {
  if (!RELEASE_1_COMMANDS.get(program.recipe.language)?.includes(NODE) || program.importedFiles?.length)
    return undefined;
  const written = (files: readonly StoredFile[], label: string): string =>
    files
      .filter((file) => !isBundlePart(file))
      .map(({ path, hash }) => `${hash} ${path}`)
      .join('\n') || label;
  const wanted = written(program.files, name);
  const same = playing.find(
    ({ program: old, uploader }) => old?.isOldBundle && written(old.files, uploader.label) === wanted,
  );
  return same?.program ?? undefined;
}

function* guesses(language: string, files: readonly StoredFile[], rejections: () => string[]): Generator<Recipe> {
  const paths = files.map(({ path }) => path);
  const bare = { language, build: [], run: [], startIn: 'scratch', main: '', sources: [], rejection: null } as const;
  if (language === 'unknown') for (const rejection of new Set(rejections())) yield { ...bare, rejection };
  if (language === 'executable') for (const main of paths) yield { ...bare, run: ['{main}'], main };
  for (const { build, run, sources: pattern } of RELEASE_1_COMMANDS.get(language) ?? []) {
    for (const sources of subsetsOf(paths.filter((path) => pattern.test(path)))) {
      for (const main of sources) yield { ...bare, build, run, main, sources };
    }
  }
}

/** The whole list first. */
function subsetsOf(paths: readonly string[]): string[][] {
  const count = paths.length > MOST_PERMUTED ? 1 : 2 ** paths.length - 1;
  return Array.from({ length: count }, (_, leftOut) => paths.filter((_path, at) => ((leftOut >> at) & 1) === 0));
}
