// Format 1 kept a program's files and a hash of its recipe. Release 1's own recipes are few, so they are tried in turn.
import type { Program, Recipe } from '../../build/program.ts';
import { contentHash } from '../../support/hash.ts';
import { DEFAULT_CHOICES } from '../choices.ts';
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
  const isFixed = files.length === 0 || files.some(({ path }) => BUNDLE.test(path));
  const preparedWith = isFixed ? null : preparationOf(DEFAULT_CHOICES, undefined);
  return { key, language, recipe, files, notes: [], fault: null, preparedWith };
}

/** The bundle that release 1 made of these very files, if any, so that its results are not made again. */
export function bundleOfFormat1({ recipe, files }: Program, earlier: Iterable<Submission>): StoredProgram | undefined {
  if (!RELEASE_1_COMMANDS.get(recipe.language)?.includes(NODE) || files.some(isBundlePart)) return undefined;
  const listing = (some: readonly StoredFile[]): string => JSON.stringify(some.map(({ path, hash }) => [path, hash]));
  for (const { program, files: written } of earlier) {
    if (program?.files.some(isBundlePart) && listing(written) === listing(files)) return program;
  }
  return undefined;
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
