import { because, type Explained } from '../../messages/explained.ts';
import { type Message, message } from '../../messages/message.ts';
import { extensionOf, isCOrCpp } from '../build/languages.ts';
import type { Program } from '../build/program.ts';
import { findMissingExport } from './missing-export.ts';
import { codeOf, lineAt, textOf } from './source-code.ts';
import { withLikelyCause } from './warnings.ts';

/** How a language's programs use a file in place of one standard stream. */
interface Stream {
  /** Takes the standard stream away, whatever else the program does. */
  readonly replaced?: RegExp;
  /** Opens a file, which is a fault only in a program that never uses the standard stream. */
  readonly opened: RegExp;
  readonly used: RegExp;
  readonly advice: Message;
}

/** In any language. */
export const READS_INPUT =
  /\b(?:w?cin|scanf(?:_s)?|getchar\w*|gets|stdin|STDIN\w*|mmap|fileinput|readline|System\.in)\b|\binput[ \t]*\(|\b(?:open|read|readFileSync)\([ \t]*0\b/;
const REDIRECTION =
  /\b(?:freopen\s*\((?=[^;]{0,200}\bstdin\b)|stdin\s*=|System\.setIn\s*\()[^"'\n;]{0,80}["']([^"'\n]{1,200})/g;
/** Comes before standard input where that is the other choice to a file: `else sys.stdin`, or `? file : cin`. */
const OTHERWISE = /(?:\b(?:else|except|catch|Err)\b[^\n]{0,60}\n?|\?[^;:]{0,60}:)[^\n]{0,60}$/;
const MOST_USES_EXAMINED = 50;
const MAY_OPEN_FILE = /open|fstream|File|Print(Writer|Stream)|read_|fs::|loadtxt|genfromtxt/;
const PREDEFINED = ['__cplusplus', '__GNUC__', '__linux__', '__unix__'];

const reads = (how: string, instead: string): Message => message('source.reads-file', { how, instead });
const writes = (how: string, instead: string): Message => message('source.writes-file', { how, instead });

const C_STREAMS: readonly Stream[] = [
  {
    replaced:
      /\bfreopen\s*\([^;]{0,200}\bstdin\s*\)|\bifstream\s+cin\b|\bifstream\s+(\w+)\b[\s\S]{0,300}\bcin\.rdbuf\(\s*\1\b/,
    opened: /\bifstream\s+\w|\bfstream\s+\w|\bfopen\s*\([^;]{0,200}"rb?t?"/,
    used: /\b(cin|stdin|scanf|getchar\w*|gets)\b|\bread\s*\(\s*(0|STDIN_FILENO)/,
    advice: reads('freopen, ifstream, fopen', 'cin, scanf'),
  },
  {
    replaced: /\bfreopen\s*\([^;]{0,200}\bstdout\s*\)|\bofstream\s+cout\b/,
    opened: /\bofstream\s+\w|\bfopen\s*\([^;]{0,200}"wb?t?"/,
    used: /\b(cout|stdout|printf|puts|putchar\w*)\b|\bwrite\s*\(\s*(1|STDOUT_FILENO)/,
    advice: writes('freopen, ofstream, fopen', 'cout, printf'),
  },
];

/** By the extension of the main file. */
const OTHER_STREAMS: Readonly<Record<string, readonly Stream[]>> = {
  '.py': [
    {
      replaced: /^sys\.stdin\s*=\s*open\((?!0)/m,
      opened: /\bopen\((?![^)\n]{0,200}["'][wa]b?["'])|\.read_text\(|\b(loadtxt|genfromtxt|read_csv)\(/,
      used: READS_INPUT,
      advice: reads('open', 'input(), sys.stdin'),
    },
    {
      replaced: /^sys\.stdout\s*=\s*open\((?!1)/m,
      opened: /\bopen\([^)\n]{0,200}["']wb?["']/,
      used: /\bprint\((?![^\n]{0,200}\bfile\s*=)|\bstdout\b/,
      advice: writes('open', 'print'),
    },
  ],
  '.java': [
    {
      replaced: /\bSystem\.setIn\s*\(\s*new\s+File/,
      opened:
        /\b(File(Reader|InputStream)|Scanner\s*\(\s*new\s+(java\.io\.)?File)\s*\(|\bFiles\.(read|lines|newBufferedReader)/,
      used: /\bSystem\.in\b|\bFileDescriptor\.in\b|\bIO\.readln\b/,
      advice: reads('File, FileReader, Files', 'new Scanner(System.in)'),
    },
    {
      opened: /\bnew\s+File(Writer|OutputStream)\s*\(|\bnew\s+Print(Writer|Stream)\s*\(\s*"|\bFiles\.write/,
      used: /\b(System|FileDescriptor)\.out\b|\bIO\.print/,
      advice: writes('FileWriter, PrintWriter, Files', 'System.out'),
    },
  ],
  '.rs': [
    {
      opened: /\bFile::open\s*\(|\bfs::read(_to_string)?\s*\(/,
      used: /\bstdin\b/,
      advice: reads('File::open, fs::read', 'std::io::stdin()'),
    },
  ],
};

const found = new WeakMap<Program, Message | undefined>();

/** A failed run's outcome, with its message led by the reason why the program misses a standard stream, if it does. */
export function withWrongStream<T extends Explained & { verdict: string }>(outcome: T, program: Program): T {
  if (['ok', 'negative', 'compile-error', 'judge-error'].includes(outcome.verdict)) return outcome;
  if (!found.has(program)) found.set(program, findWrongStream(program) ?? findMissingExport(program));
  const cause = found.get(program);
  if (cause === undefined) return outcome;
  // What the checker says of such an output would send the team to fix its printing.
  return outcome.verdict === 'malformed' ? { ...outcome, ...because(cause) } : withLikelyCause(cause, outcome);
}

/** The files that are compiled or may be imported, without their comments. */
function codeIn({ recipe, files }: Program): Array<{ path: string; code: string }> {
  const isC = isCOrCpp(recipe.language);
  return files
    .filter(
      ({ path }) =>
        path === recipe.main || recipe.sources.includes(path) || (isC && extensionOf(path).startsWith('.h')),
    )
    .map(({ path, content }) => {
      const text = textOf(content);
      if (isC) return { path, code: activeCode(text, recipe.build.flat()) };
      return {
        path,
        code: extensionOf(path) === '.py' ? text.replace(/^[ \t]*#.*/gm, '') : codeOf(text, { keepLiterals: true }),
      };
    });
}

export function readsStandardInput(program: Program): boolean {
  return codeIn(program).some(({ code }) => READS_INPUT.test(code));
}

/** The paths, as written, that a program may read in the place of standard input. */
export function redirectedFiles(program: Program): string[] {
  const sources = codeIn(program);
  const triedFirst = sources
    .flatMap(({ code }) => Array.from(code.matchAll(/\b(?:cin|stdin|System\.in)\b/g), ({ index }) => ({ code, index })))
    .slice(0, MOST_USES_EXAMINED)
    .map(({ code, index }) => code.slice(Math.max(0, index - 400), index))
    .filter((before) => OTHERWISE.test(before))
    .flatMap((before) => [...before.matchAll(/["']([^"'\n]+)(?=["'])/g)]);
  return [...triedFirst, ...sources.flatMap(({ code }) => [...code.matchAll(REDIRECTION)])].map(([, path]) => path);
}

/** Says where a program uses a file in place of standard input or output. Any kind of failure may follow. */
export function findWrongStream(program: Program): Message | undefined {
  const { language, main } = program.recipe;
  const streams = isCOrCpp(language) ? C_STREAMS : (OTHER_STREAMS[extensionOf(main)] ?? []);
  // Most programs open no file, and taking out comments is the slow part.
  const mayOpen = program.files.some(({ content }) => MAY_OPEN_FILE.test(textOf(content)));
  const sources = mayOpen && streams.length > 0 ? codeIn(program) : [];
  for (const { replaced, opened, used, advice } of streams) {
    const usesStream = sources.some(({ code }) => used.test(code));
    for (const { path, code } of sources) {
      const use = replaced?.exec(code) ?? (usesStream ? null : opened.exec(code));
      if (use && !isHarmless(code, use.index))
        return message('join.in-file', { file: path, line: lineAt(code, use.index), text: advice });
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
