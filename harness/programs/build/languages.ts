import { extname } from 'node:path';
import { codeOf } from '../explain/source-code.ts';
import { CLASSES, MAIN_CLASS } from '../languages/java.ts';
import { RUST_EDITION, RUSTC } from '../languages/rust.ts';
import type { Recipe } from './program.ts';

export interface Language extends Pick<Recipe, 'build' | 'run'> {
  readonly name: string;
  /** Lower case, with the dot. */
  readonly extensions: readonly string[];
  /** How a folder's main file is found: by C's, Java's or Rust's `main`, or as the script that no other imports. */
  readonly entry: 'main-function' | 'java' | 'rust' | 'script';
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

/** One collector thread, since every thread's time is charged. By default the JVM prints its warnings among the answer. */
const JVM = [
  '-XX:+IgnoreUnrecognizedVMOptions',
  '-XX:+UseSerialGC',
  '-XX:-UsePerfData',
  '-XX:ActiveProcessorCount=1',
  '-Xlog:disable',
  '-XX:+DisplayVMOutputToStderr',
  '-Dfile.encoding=UTF-8',
];
/** A small young generation leaves most of the heap for one large array. */
const JVM_MEMORY = ['-Xms{heap}m', '-Xmx{heap}m', '-XX:NewRatio=5', '-Xss{stack}k'];
const JAVAC = ['javac', ...[...JVM, '-XX:TieredStopAtLevel=1', '-Xmx{heap}m'].map((flag) => `-J${flag}`)];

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
      extensions: ['.py', '.ipynb'],
      entry: 'script',
      build: [[PYTHON, '-I', '-m', 'py_compile', '{main}']],
      run: [PYTHON, '-B', '{main}'],
    },
    {
      name: 'Java',
      extensions: ['.java'],
      entry: 'java',
      build: [[...JAVAC, '-encoding', 'UTF-8', '-nowarn', '-proc:none', '-cp', CLASSES, '-d', CLASSES, '{sources}']],
      run: ['java', ...JVM, ...JVM_MEMORY, '-cp', CLASSES, MAIN_CLASS],
    },
    {
      name: 'Rust',
      extensions: ['.rs'],
      entry: 'rust',
      build: [[...RUSTC, RUST_EDITION, '--crate-name=program', '-C', 'strip=debuginfo', '-o', BINARY, '{main}']],
      run: [BINARY],
    },
    { name: 'TypeScript', extensions: ['.ts', '.mts', '.cts'], entry: 'script', bundled: true, ...BUNDLING_COMMANDS },
    { name: 'JavaScript', extensions: ['.js', '.mjs', '.cjs'], entry: 'script', bundled: true, ...BUNDLING_COMMANDS },
  ];
  const completed = (language: CustomLanguage): Language => {
    const { extensions } = language;
    const isC = builtIn.some((ours) => ours.entry === 'main-function' && ours.extensions.includes(extensions[0]));
    return {
      ...language,
      // A notebook becomes a script, so it plays in the course's own Python.
      extensions: extensions.includes('.py') ? [...extensions, '.ipynb'] : extensions,
      entry: isC ? 'main-function' : 'script',
      custom: true,
    };
  };
  return [...custom.map(completed), ...builtIn];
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
