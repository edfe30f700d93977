import type { Failure } from '../../execution/failure.ts';
import { because, type Explained, reasonOf } from '../../messages/explained.ts';
import { type Message, message, type Text } from '../../messages/message.ts';
import { MIB } from '../../support/sizes.ts';
import { isCompilerCall } from '../build/languages.ts';
import type { Program } from '../build/program.ts';

/** They change no generated code, and cost no time. */
export const USEFUL_WARNINGS = ['-Wreturn-type', `-Wframe-larger-than=${MIB}`];

/** A fault that the compiler saw, and which may or may not be what made a run fail. */
export interface Suspect {
  readonly kind: 'missing-return' | 'large-local';
  readonly file: string;
  readonly line: number;
  readonly cause: Message;
}

/** The program with `-w` exchanged for the warnings that explain failures, if its recipe silences the compiler. */
export function withUsefulWarnings(program: Program): Program | undefined {
  const { recipe } = program;
  if (!isCompilerCall(recipe) || !recipe.build[0].includes('-w')) return undefined;
  const command = recipe.build[0].flatMap((word) => (word === '-w' ? USEFUL_WARNINGS : word));
  return { ...program, recipe: { ...recipe, build: [command] } };
}

/** The likeliest cause of a failure among a build's warnings. */
export function findSuspect({ recipe, files }: Program, warnings: string, stackMiB: number): Suspect | undefined {
  const suspects: Suspect[] = [];
  for (const [, file, number, text] of warnings.matchAll(/^(.+?):(\d+):\d+: warning: (.*)/gm)) {
    if (!files.some(({ path }) => path === file)) continue;
    const line = Number(number);
    const bytes = Number(/frame size (?:of |\()(\d+)/.exec(text)?.[1] ?? 0);
    if (bytes > stackMiB * MIB) {
      const cause = message('source.large-local', { mib: Math.round(bytes / MIB), stackMiB });
      suspects.unshift({ kind: 'large-local', file, line, cause });
    }
    // In C that is harmless unless the value is used.
    if (recipe.language === 'C++' && /no return statement|reaches end of non-void|does not return a value/.test(text)) {
      suspects.push({ kind: 'missing-return', file, line, cause: message('source.missing-return') });
    }
  }
  return suspects[0];
}

/** A failed run's message, led by what the compiler saw: a signal alone cannot tell a missing return from a bad index. */
export function withSuspect(failure: Failure, program: Program, warnings: string, stackMiB: number): Failure {
  const suspect = findSuspect(program, warnings, stackMiB);
  if (!suspect) return failure;
  return withLikelyCause(
    message('join.in-file', { file: suspect.file, line: suspect.line, text: suspect.cause }),
    failure,
  );
}

/** The judge's own words stay, since a fault in the source is no proof that the run met it. */
export function withLikelyCause<T extends Explained>(suspect: Text, outcome: T): T {
  return { ...outcome, ...because(message('run.suspected', { suspect, seen: reasonOf(outcome) })) };
}
