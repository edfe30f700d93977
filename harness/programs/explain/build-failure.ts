import type { Ending } from '../../execution/launcher.ts';
import { COMPILER } from '../../execution/limits.ts';
import { type Message, message, type Text } from '../../messages/message.ts';
import type { Step } from '../build/compile-step.ts';
import { isCOrCpp, looksLikeCpp } from '../build/languages.ts';
import type { Recipe } from '../build/program.ts';
import type { Files } from '../build/temporary-folder.ts';
import { findOddCharacter } from './odd-characters.ts';
import { textOf } from './source-code.ts';

const LIMITS_PASSED: Readonly<Record<NonNullable<Ending['stoppedBy']>, Message>> = {
  cpu: message('build.cpu-limit', { seconds: COMPILER.cpuSeconds }),
  wall: message('build.wall-limit', { seconds: COMPILER.wallSeconds }),
  memory: message('build.memory-limit', { mib: COMPILER.memoryMiB }),
  output: message('build.output-limit'),
  processes: message('build.process-limit'),
};

const HUGE_INITIALISED = message('build.huge-initialised');

/** Where the tools' own last words would send a student the wrong way. */
const WHOLE_BUILD: ReadonlyArray<readonly [RegExp, Message]> = [
  [
    /relocation truncated to fit|relocation \S+ out of range|failed to convert GOTPCREL|32-bit RIP relative reference out of range/,
    message('build.huge-globals'),
  ],
  [
    /File size limit exceeded|File too large|No space left on device/i,
    message('build.huge-program', { mib: COMPILER.fileMiB, cause: HUGE_INITIALISED }),
  ],
  [/undefined reference to .(main|WinMain\S*)'|"_main", referenced from/, message('build.no-main')],
];

const missingHeader = (names: string): RegExp => {
  return new RegExp(`[ '](${names})\\.h(: No such file|' file not found)`, 'i');
};

/** Added to the compiler's first error. */
const ADVICE: ReadonlyArray<readonly [RegExp, Message]> = [
  [
    missingHeader('stdafx|pch|targetver|framework|sdkddkver|tchar|crtdbg|corecrt\\w*|vcruntime\\w*'),
    message('build.visual-studio-header'),
  ],
  [
    missingHeader('windows|winsock2?|conio|direct|dos|io|process|intrin|atl\\w+|afx\\w*'),
    message('build.windows-header'),
  ],
  [
    /\b([fs]?scanf|s?printf|f(re)?open|str(n?cpy|cat|tok)|gets)_s\b|\b(__int64|_TCHAR|_tmain)\b/,
    message('build.visual-studio-name'),
  ],
];

/** rustc's codes for an unresolved import, an unresolved path and a crate that is not found. */
const MISSING_CRATE = /error\[E04(32|33|63)\].*(unresolved import|crate)/;

/** One line that says why a build failed, and where possible what to change. */
export function explainBuildFailure({ ending, log }: Step, recipe: Recipe, files: Files): Text {
  const isC = isCOrCpp(recipe.language);
  if (ending.stoppedBy !== null) {
    const stopped = message('build.stopped', { limit: LIMITS_PASSED[ending.stoppedBy] });
    return isC && ending.stoppedBy !== 'processes'
      ? message('build.one-cause', { stopped, cause: HUGE_INITIALISED })
      : stopped;
  }
  const error = firstError(log);
  if (error === undefined) {
    return ending.signal
      ? message('build.silent-signal', { signal: ending.signal })
      : message('build.silent-status', { status: ending.exitCode });
  }
  if (!isC) {
    const [, file, line] = /^ *File "(.+)", line (\d+)/m.exec(log) ?? [];
    if (file) return `${file}:${line}: ${error}`;
    return MISSING_CRATE.test(error) ? withAdvice(error, message('build.no-crates')) : error;
  }
  const advice = ADVICE.find(([pattern]) => pattern.test(error))?.[1];
  if (advice) return withAdvice(error, advice);
  return WHOLE_BUILD.find(([pattern]) => pattern.test(log))?.[1] ?? faultInSource(error, recipe, files) ?? error;
}

function withAdvice(text: string, advice: Message): Message {
  return message('join.with-advice', { text, advice });
}

function firstError(log: string): string | undefined {
  const lines = log.split('\n').filter((line) => line.trim() !== '');
  const found =
    lines.find((line) => /(?<!collect2: )error( \w+|\[\w+\])?:|undefined reference|multiple definition/i.test(line)) ??
    lines.find((line) => /error\b/i.test(line));
  return (found ?? lines[0])?.trim().slice(0, 300);
}

function faultInSource(error: string, recipe: Recipe, files: Files): Message | undefined {
  const [, path, line] = /^(.+?):(\d+):/.exec(error) ?? [];
  const file = files.find((one) => one.path === path);
  if (!file) return undefined;
  const text = textOf(file.content);
  if (recipe.language === 'C' && looksLikeCpp(text)) {
    return message('build.cpp-as-c', { file: path, main: recipe.main });
  }
  const odd = findOddCharacter(text);
  // A missing semicolon is reported on the line before the one that shows it.
  if (odd && odd.line <= Number(line) + 1)
    return message('join.in-file', { file: path, line: odd.line, text: odd.advice });
  const mayBeCpp = recipe.language === 'C' && recipe.main.endsWith('.C');
  return mayBeCpp ? withAdvice(error, message('build.may-be-cpp', { main: recipe.main })) : undefined;
}
