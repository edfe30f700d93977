import { extname } from 'node:path';
import { codeOf } from '../explain/source-code.ts';
import type { Recipe } from './program.ts';

export interface Language extends Pick<Recipe, 'build' | 'run'> {
  readonly name: string;
  /** Lower case, with the dot. */
  readonly extensions: readonly string[];
  /** How a folder's main file is found: by its `main` function, or as the script that no other imports. */
  readonly entry: 'main-function' | 'script';
  /** Whether esbuild turns the sources into one file, which is what runs. */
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

/** Told the limit, V8 collects garbage before reaching it. */
const START_NODE = [NODE, '--max-old-space-size={memory}', '--stack-size={stack}'];
const BUNDLER = '{bundler}/bundle.cjs';

/** For a program that was bundled ahead. */
export const NODE_COMMANDS: Pick<Recipe, 'build' | 'run'> = {
  build: [[NODE, '--check', '{main}']],
  run: [...START_NODE, '{main}'],
};

/**
 * V8's compiler is charged to the program. Compiling in the foreground, and less, leaves our own searches more of
 * their second. Other people's scripts keep V8's defaults.
 */
const THRIFTY_JIT = [
  '--no-concurrent-recompilation',
  '--max-inlined-bytecode-size-cumulative=150',
  '--no-turbo-loop-peeling',
];

export const BUILT_IN_COMMANDS: Pick<Recipe, 'build' | 'run'> = {
  ...NODE_COMMANDS,
  run: [...START_NODE, ...THRIFTY_JIT, '{main}'],
};

const BUNDLING_COMMANDS: Pick<Recipe, 'build' | 'run'> = {
  build: [[NODE, BUNDLER, '{dir}', '{main}']],
  run: [...START_NODE, '{dir}/depot-bundle.cjs'],
};

export function isBundledInSandbox({ build }: Recipe): boolean {
  return build.some((command) => command.includes(BUNDLER));
}

export function isCOrCpp(language: string): boolean {
  return language === 'C' || language === 'C++';
}

/** Whether the build is one call of a C or C++ compiler in our own form, to which flags can be added. */
export function isCompilerCall({ build }: Recipe): boolean {
  return build.length === 1 && build[0].includes(BINARY) && build[0].includes('{sources}');
}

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
    { name: 'TypeScript', extensions: ['.ts', '.mts', '.cts'], entry: 'script', bundled: true, ...BUNDLING_COMMANDS },
    { name: 'JavaScript', extensions: ['.js', '.mjs', '.cjs'], entry: 'script', bundled: true, ...BUNDLING_COMMANDS },
  ];
  const entryOf = ({ extensions }: CustomLanguage): Language['entry'] => {
    return builtIn.find((ours) => ours.extensions.includes(extensions[0]))?.entry ?? 'script';
  };
  return [...custom.map((language) => ({ ...language, entry: entryOf(language), custom: true })), ...builtIn];
}

export function extensionOf(path: string): string {
  return extname(path).toLowerCase();
}

/** `.C` is C++ to g++ and C to Windows, so there the text decides. */
export function languageOf(path: string, languages: readonly Language[], text = ''): Language | undefined {
  if (/\.d\.[cm]?ts$/i.test(path)) return undefined;
  const extension = path.endsWith('.C') && looksLikeCpp(text) ? '.cpp' : extensionOf(path);
  return languages.find(({ extensions }) => extensions.includes(extension));
}

export function looksLikeCpp(text: string): boolean {
  const signs =
    /#[ \t]*include[ \t]*<(\w+|bits\/stdc\+\+\.h)>|\busing\s+namespace\b|\bstd::|\btemplate\s*<|\bclass\s+\w+\s*[{:]|=\s*new\s+\w/;
  return signs.test(codeOf(text));
}

export type TrialSource = readonly [path: string, text: string];

const TRIAL_SOURCES: Readonly<Record<string, TrialSource>> = {
  'C++': ['trial.cpp', '#include <new>\nint main() { delete new int; }\n'],
  C: ['trial.c', '#include <stdio.h>\nint main(void) { return 0; }\n'],
  Python: ['trial.py', 'pass\n'],
  TypeScript: ['trial.cjs', '\n'],
  JavaScript: ['trial.cjs', '\n'],
};

/** A program that must build: if it does not, the tools are at fault and not the team. */
export function trialSourceOf(language: string): TrialSource | undefined {
  return Object.hasOwn(TRIAL_SOURCES, language) ? TRIAL_SOURCES[language] : undefined;
}
