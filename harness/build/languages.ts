import { extname } from 'node:path';
import type { Recipe } from './program.ts';

export interface Language extends Pick<Recipe, 'build' | 'run'> {
  readonly name: string;
  /** Lower case, with the dot. */
  readonly extensions: readonly string[];
  /** How a folder's main file is found: by its `main` function, or as the script that no other imports. */
  readonly entry: 'main-function' | 'script';
  /** Whether esbuild turns the sources into one file before the commands see them. */
  readonly bundled?: boolean;
  readonly custom?: boolean;
}

/** An organiser's own language, or new commands for one of ours. */
export interface CustomLanguage extends Pick<Recipe, 'build' | 'run'> {
  readonly name: string;
  readonly extensions: readonly string[];
}

/** Stands for the Node that runs the harness. */
export const NODE = '{node}';

export const NODE_COMMANDS: Pick<Recipe, 'build' | 'run'> = {
  build: [[NODE, '--check', '{main}']],
  // Told the limit, V8 collects garbage before reaching it.
  run: [NODE, '--max-old-space-size={memory}', '--stack-size={stack}', '{main}'],
};

const DEFAULT_COMPILER = ['g++', '-O2', '-std=c++17', '-w', '{static}'];
const PYTHON = process.platform === 'win32' ? 'python' : 'python3';
const BINARY = '{dir}/depot-program';

/** The organiser's come first, so that they win an extension. */
export function languageTable(
  compiler: readonly string[] = DEFAULT_COMPILER,
  custom: readonly CustomLanguage[] = [],
): Language[] {
  const builtIn: Language[] = [
    {
      name: 'C++',
      extensions: ['.cpp', '.cc', '.cxx', '.c++'],
      entry: 'main-function',
      build: [[...compiler, '-o', BINARY, '-x', 'c++', '{sources}']],
      run: [BINARY],
    },
    {
      name: 'C',
      extensions: ['.c'],
      entry: 'main-function',
      build: [['gcc', '-O2', '-std=gnu11', '-w', '{static}', '-o', BINARY, '-x', 'c', '{sources}', '-lm']],
      run: [BINARY],
    },
    {
      name: 'Python',
      extensions: ['.py'],
      entry: 'script',
      build: [[PYTHON, '-I', '-m', 'py_compile', '{main}']],
      run: [PYTHON, '-B', '{main}'],
    },
    { name: 'TypeScript', extensions: ['.ts', '.mts', '.cts'], entry: 'script', bundled: true, ...NODE_COMMANDS },
    { name: 'JavaScript', extensions: ['.js', '.mjs', '.cjs'], entry: 'script', bundled: true, ...NODE_COMMANDS },
  ];
  const entryOf = ({ extensions }: CustomLanguage): Language['entry'] => {
    return builtIn.find((ours) => ours.extensions.includes(extensions[0]))?.entry ?? 'script';
  };
  return [...custom.map((language) => ({ ...language, entry: entryOf(language), custom: true })), ...builtIn];
}

export function extensionOf(path: string): string {
  return extname(path).toLowerCase();
}

export function languageOf(path: string, languages: readonly Language[]): Language | undefined {
  if (/\.d\.[cm]?ts$/i.test(path)) return undefined;
  return languages.find(({ extensions }) => extensions.includes(extensionOf(path)));
}

const TRIAL_SOURCES: Readonly<Record<string, readonly [path: string, text: string]>> = {
  'C++': ['trial.cpp', '#include <new>\nint main() { delete new int; }\n'],
  C: ['trial.c', '#include <stdio.h>\nint main(void) { return 0; }\n'],
  Python: ['trial.py', 'pass\n'],
  TypeScript: ['trial.cjs', '\n'],
  JavaScript: ['trial.cjs', '\n'],
};

/** A program that must build: if it does not, the tools are at fault and not the team. */
export function trialSourceOf(language: string): readonly [path: string, text: string] | undefined {
  return Object.hasOwn(TRIAL_SOURCES, language) ? TRIAL_SOURCES[language] : undefined;
}
