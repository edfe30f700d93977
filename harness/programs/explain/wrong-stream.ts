import { extensionOf, isCOrCpp } from '../build/languages.ts';
import type { Program } from '../build/program.ts';
import { codeOf, lineAt, textOf } from './source-code.ts';
import { ledBy } from './warnings.ts';

interface Stream {
  /** Takes the standard stream away, whatever else the program does. */
  readonly replaced: RegExp;
  /** Opens a file, which is a fault only in a program that never uses the standard stream. */
  readonly opened: RegExp;
  readonly used: RegExp;
  readonly advice: string;
}

const PREDEFINED = ['__cplusplus', '__GNUC__', '__linux__', '__unix__'];

const STREAMS: readonly Stream[] = [
  {
    replaced:
      /\bfreopen\s*\([^;]{0,200}\bstdin\s*\)|\bifstream\s+cin\b|\bifstream\s+(\w+)\b[\s\S]{0,300}\bcin\.rdbuf\(\s*\1\b/,
    opened: /\bifstream\s+\w|\bfstream\s+\w|\bfopen\s*\([^;]{0,200}"rb?t?"/,
    used: /\b(cin|stdin|scanf|getchar\w*|gets)\b|\bread\s*\(\s*(0|STDIN_FILENO)/,
    advice:
      'the program reads a file (freopen, ifstream or fopen), but there is none: the instance comes on standard input, ' +
      'so remove that and read with cin or scanf',
  },
  {
    replaced: /\bfreopen\s*\([^;]{0,200}\bstdout\s*\)|\bofstream\s+cout\b/,
    opened: /\bofstream\s+\w|\bfopen\s*\([^;]{0,200}"wb?t?"/,
    used: /\b(cout|stdout|printf|puts|putchar\w*)\b|\bwrite\s*\(\s*(1|STDOUT_FILENO)/,
    advice:
      'the program writes a file (freopen, ofstream or fopen), which nobody reads: the answer goes to standard output, ' +
      'so remove that and print with cout or printf',
  },
];

const found = new WeakMap<Program, string | undefined>();

/** A failed run's outcome, with its message led by the use of a file, if the program has one. */
export function withWrongStream<T extends { verdict: string; detail: string }>(outcome: T, program: Program): T {
  if (['ok', 'negative', 'compile-error', 'judge-error'].includes(outcome.verdict)) return outcome;
  if (!found.has(program)) found.set(program, findWrongStream(program));
  const cause = found.get(program);
  if (cause === undefined) return outcome;
  // What the checker says of such an output would send the team to mend its printing.
  return outcome.verdict === 'malformed' ? { ...outcome, detail: cause } : ledBy(cause, outcome);
}

/** Says where a C or C++ program uses a file in place of standard input or output. Any kind of failure may follow. */
export function findWrongStream({ recipe, files }: Program): string | undefined {
  if (!isCOrCpp(recipe.language)) return undefined;
  const sources = files
    .filter(({ path }) => recipe.sources.includes(path) || extensionOf(path).startsWith('.h'))
    .map(({ path, content }) => ({ path, code: activeCode(textOf(content), recipe.build.flat()) }));
  for (const { replaced, opened, used, advice } of STREAMS) {
    const usesStream = sources.some(({ code }) => used.test(code));
    for (const { path, code } of sources) {
      const use = replaced.exec(code) ?? (usesStream ? null : opened.exec(code));
      if (use && !isHarmless(code, use.index)) return `${path}:${lineAt(code, use.index)}: ${advice}`;
    }
  }
  return undefined;
}

/** Such as `if (argc > 1) freopen(…)`, or a file that is the standard stream itself. */
function isHarmless(code: string, index: number): boolean {
  const before = code.slice(Math.max(0, index - 200), index);
  const statement = code.slice(index, index + 200).split(';')[0];
  return /\bif\s*\([^;]*\)\s*(\{[^}]*)?(std::)?$/.test(before) || /"\/dev\/|\(\s*(NULL|nullptr)\b/.test(statement);
}

/** Without comments, or the branches of `#ifdef LOCAL` and the like that the compiler skips. */
function activeCode(text: string, command: readonly string[]): string {
  const defined = new Set([...PREDEFINED, ...command.flatMap((word) => /^-D(\w+)/.exec(word)?.[1] ?? [])]);
  const branches: boolean[] = [];
  const lines = codeOf(text, { keepLiterals: true }).split('\n');
  return lines
    .map((line) => {
      const [, directive = '', rest = ''] = /^\s*#\s*(\w+)(.*)/.exec(line) ?? [];
      const name = /\w+/.exec(rest.replace('defined', ''))?.[0] ?? '';
      const holds = (defined.has(name) || name === '1') !== (directive === 'ifndef' || /^\s*!/.test(rest));
      if (directive.startsWith('if')) branches.push(holds);
      else if (directive === 'else') branches.push(!branches.pop());
      else if (directive === 'endif') branches.pop();
      const active = branches.length < 64 && branches.every(Boolean);
      if (active && directive === 'define') defined.add(name);
      return active ? line : '';
    })
    .join('\n');
}
