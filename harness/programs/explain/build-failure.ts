import type { Ending } from '../../execution/launcher.ts';
import { COMPILER } from '../../execution/limits.ts';
import type { Step } from '../build/compile-step.ts';
import { isCOrCpp, looksLikeCpp } from '../build/languages.ts';
import type { Recipe } from '../build/program.ts';
import type { Files } from '../build/temporary-folder.ts';
import { findOddCharacter } from './odd-characters.ts';
import { textOf } from './source-code.ts';

const LIMITS_PASSED: Readonly<Record<NonNullable<Ending['stoppedBy']>, string>> = {
  cpu: `${COMPILER.cpuSeconds} s of CPU time`,
  wall: `${COMPILER.wallSeconds} s`,
  memory: `${COMPILER.memoryMiB} MiB of memory`,
  output: 'its limit on output',
  processes: 'its limit on processes',
};

const HUGE_INITIALISED =
  'a huge array with initial values, such as int a[100000000] = {1}, is stored whole in the program file; ' +
  'declare it without them and fill it in main';

/** Where the tools' own last words would send a student the wrong way. */
const WHOLE_BUILD: ReadonlyArray<readonly [RegExp, string]> = [
  [
    /relocation truncated to fit|relocation \S+ out of range|failed to convert GOTPCREL|32-bit RIP relative reference out of range/,
    'the global arrays are too large: together they take more than 2 GB, so the program cannot be linked; make them smaller',
  ],
  [
    /File size limit exceeded|File too large|No space left on device/i,
    `the compiled program would be larger than ${COMPILER.fileMiB} MiB: ${HUGE_INITIALISED}`,
  ],
  [/undefined reference to .(main|WinMain\S*)'|"_main", referenced from/, 'there is no main function'],
];

const missingHeader = (names: string): RegExp => {
  return new RegExp(`[ '](${names})\\.h(: No such file|' file not found)`, 'i');
};

/** Added to the compiler's first error. */
const ADVICE: ReadonlyArray<readonly [RegExp, string]> = [
  [
    missingHeader('stdafx|pch|targetver|framework|sdkddkver|tchar|crtdbg|corecrt\\w*|vcruntime\\w*'),
    "that header is Visual Studio's own, and standard C++ does not need it: delete the #include line",
  ],
  [
    missingHeader('windows|winsock2?|conio|direct|dos|io|process|intrin|atl\\w+|afx\\w*'),
    'that header exists only on Windows, as in Visual Studio: delete the #include line and what uses it',
  ],
  [
    /\b([fs]?scanf|s?printf|f(re)?open|str(n?cpy|cat|tok)|gets)_s\b|\b(__int64|_TCHAR|_tmain)\b/,
    "that name is Visual Studio's own: use the standard one, such as scanf, long long or main",
  ],
];

/** rustc's codes for an unresolved import, an unresolved path and a crate that is not found. */
const MISSING_CRATE = /error\[E04(32|33|63)\].*(unresolved import|crate)/;

/** One line that says why a build failed, and where possible what to change. */
export function explainBuildFailure({ ending, log }: Step, recipe: Recipe, files: Files): string {
  const isC = isCOrCpp(recipe.language);
  if (ending.stoppedBy !== null) {
    const stopped = `the compiler was stopped for using more than ${LIMITS_PASSED[ending.stoppedBy]}`;
    return isC && ending.stoppedBy !== 'processes' ? `${stopped}. One cause: ${HUGE_INITIALISED}` : stopped;
  }
  const error = firstError(log);
  if (error === undefined) {
    return `the build failed (${ending.signal ?? `exit status ${ending.exitCode}`}) without a message`;
  }
  if (!isC) {
    const [, file, line] = /^ *File "(.+)", line (\d+)/m.exec(log) ?? [];
    if (file) return `${file}:${line}: ${error}`;
    return MISSING_CRATE.test(error)
      ? `${error} (if that is a crate: only Rust's standard library is available)`
      : error;
  }
  const advice = ADVICE.find(([pattern]) => pattern.test(error))?.[1];
  if (advice) return `${error} (${advice})`;
  return WHOLE_BUILD.find(([pattern]) => pattern.test(log))?.[1] ?? faultInSource(error, recipe, files) ?? error;
}

function firstError(log: string): string | undefined {
  const lines = log.split('\n').filter((line) => line.trim() !== '');
  const found =
    lines.find((line) => /(?<!collect2: )error( \w+|\[\w+\])?:|undefined reference|multiple definition/i.test(line)) ??
    lines.find((line) => /error\b/i.test(line));
  return (found ?? lines[0])?.trim().slice(0, 300);
}

function faultInSource(error: string, recipe: Recipe, files: Files): string | undefined {
  const [, path, line] = /^(.+?):(\d+):/.exec(error) ?? [];
  const file = files.find((one) => one.path === path);
  if (!file) return undefined;
  const text = textOf(file.content);
  if (recipe.language === 'C' && looksLikeCpp(text)) {
    return `${path} holds C++, but is compiled as C; rename ${recipe.main} to end in .cpp`;
  }
  const odd = findOddCharacter(text);
  // A missing semicolon is reported on the line before the one that shows it.
  if (odd && odd.line <= Number(line) + 1) return `${path}:${odd.line}: ${odd.advice}`;
  const mayBeCpp = recipe.language === 'C' && recipe.main.endsWith('.C');
  return mayBeCpp ? `${error} (${recipe.main} was compiled as C; if it is C++, rename it to end in .cpp)` : undefined;
}
