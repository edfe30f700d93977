// English, which sets every code and its arguments. See docs/messages.md.
import { plural } from '../../support/plural.ts';
import { shortLine } from '../../support/short-line.ts';

type Clock = 'CPU' | 'wall-clock';
type Objective = 'max' | 'min';
export type Limited =
  | 'a source file'
  | 'one file'
  | 'this file'
  | 'one upload'
  | 'answers'
  | 'archives within archives'
  | 'an archive that is no zip'
  | 'a 7z or rar'
  | 'a compressed tar or file';
type Site = 'centre' | 'store';

export const en = {
  // Joining other messages

  'join.at-line': ({ line, text }: { line: number; text: string }) => `line ${line}: ${text}`,
  'join.in-file': ({ file, line, text }: { file: string; line: number; text: string }) => `${file}:${line}: ${text}`,
  'join.names': ({ names, more }: { names: string[]; more: number }) =>
    names.join(', ') + (more > 0 ? ` and ${more} more` : ''),
  'count.pages': ({ count }: { count: number }) => plural(count, 'page'),
  'join.and-more': ({ text, more }: { text: string; more: number }) => `${text} (and ${more} more)`,
  'join.with-advice': ({ text, advice }: { text: string; advice: string }) => `${text} (${advice})`,
  'join.list': ({ items }: { items: string[] }) => items.join(', '),
  'join.none': 'none',

  // Why a run failed

  'run.output-limit': ({ mib }: { mib: number }) =>
    `printed more than the output limit of ${mib} MiB; look for an endless loop that prints`,
  'run.too-many-processes': ({ most }: { most: number }) => `started more than ${most} processes`,
  'run.memory-limit': ({ mib }: { mib: number }) =>
    `used more than the memory limit of ${mib} MiB; look for a very large array, a container that keeps growing, or endless recursion`,
  'run.memory-refused': ({ mib }: { mib: number }) =>
    `asked for more memory than it could be given; the memory limit is ${mib} MiB`,
  'run.not-started': ({ error }: { error: string }) => `the program could not be started (${error})`,
  'run.not-a-program': ({ error }: { error: string }) =>
    `it is not a program that this machine can start (${error}): it is damaged or built for another system, or its #! line names no interpreter here; hand in its source`,
  'run.too-slow': ({ clock, limit, seconds }: { clock: Clock; limit: number; seconds: string }) =>
    `over the ${clock} time limit of ${limit} s: it needed ${seconds} s`,
  'run.stopped': ({ clock, limit, seconds }: { clock: Clock; limit: number; seconds: string }) =>
    `over the ${clock} time limit of ${limit} s: it was stopped, still running, after ${seconds} s`,
  'run.idle': ({ seconds }: { seconds: string }) =>
    `over the wall-clock limit: stopped after ${seconds} s, most of it spent sleeping or waiting, not computing`,
  'run.exit-status': ({ status }: { status: number | null }) =>
    `ended with exit status ${status}; a program must end with status 0`,
  'run.signal': ({ meaning, signal }: { meaning: string; signal: string }) => `${meaning} [${signal}]`,
  'run.said': ({ cause, words }: { cause: string; words: string }) => `${cause}. It said: ${words}`,
  'run.suspected': ({ suspect, seen }: { suspect: string; seen: string }) =>
    `${suspect}. That may be why the run failed: ${seen}`,
  'signal.stack-overflow':
    'stack overflow: a local array is too large, or recursion goes too deep; make a large array global or static, or use a vector',
  'signal.segmentation-fault':
    'invalid memory access (segmentation fault); the usual causes are a function that ends without returning its value, a bad pointer, and going past the end of an array',
  'signal.bus-error':
    'invalid memory access (bus error); the usual causes are a bad pointer and a function that ends without returning its value',
  'signal.arithmetic': 'arithmetic error, usually an integer division or remainder by zero',
  'signal.abort':
    'the program aborted: an uncaught exception, a failed assert, or memory damaged by a write out of range or by a function that ends without returning its value',
  'signal.illegal-instruction': 'illegal instruction, often from a function that ends without returning its value',
  'signal.trap': 'the program hit a trap, often from a function that ends without returning its value',
  'signal.forbidden-call': 'the program made a system call that the sandbox forbids, as every 32-bit program does',
  'signal.file-too-large': ({ mib }: { mib: number }) => `the program wrote a file larger than ${mib} MiB`,
  'signal.other': 'the program was ended by a signal',
  'source.no-default-export':
    'the file has no default export, so no strategy was called; add `export default` before the function',
  'source.reads-file': ({ how, instead }: { how: string; instead: string }) =>
    `the program reads a file (${how}), but the instance comes on standard input, so remove that and read with ${instead}`,
  'source.writes-file': ({ how, instead }: { how: string; instead: string }) =>
    `the program writes a file (${how}), which nobody reads: the answer goes to standard output, so remove that and print with ${instead}`,
  'source.large-local': ({ mib, stackMiB }: { mib: number; stackMiB: number }) =>
    `the local arrays of the function here take ${mib} MiB, more than the stack's ${stackMiB} MiB; make them smaller, or use a vector of the size that the input needs`,
  'source.missing-return':
    'the function that ends here can end without a return statement; return a value, or declare it void',
  'secret.negative': 'the answer is valid, but its value is below zero',
  'secret.malformed': 'the output is not in the required form',
  'secret.infeasible': 'the answer breaks a rule of the problem',
  'secret.wrong-answer': 'the answer is not the expected one',
  'secret.time-limit': 'over the time limit',
  'secret.memory-limit':
    'over the memory limit; look for a very large array, a growing container, or endless recursion',
  'secret.output-limit': 'over the output limit; look for an endless loop that prints',
  'secret.crashed': 'the program did not end with exit status 0',
  'secret.judge-error':
    "the judge failed, which is not your program's fault; staff can see it, and will judge it again",
  'secret.with-kind': ({ verdict, kind }: { verdict: string; kind: string }) => `${verdict}: ${kind}`,
  'run.ruled': ({ reason }: { reason: string }) => `ruled by staff: ${reason}`,
  'crash.seen': ({ file, line, cause }: { file: string; line: number; cause: string }) =>
    `In ${file}, line ${line}: ${cause}.`,
  'crash.suspected': ({ file, line, cause }: { file: string; line: number; cause: string }) =>
    `The likely cause is in ${file}, line ${line}: ${cause}.`,
  'crash.on-instance': ({ instance, crash }: { instance: string; crash: string }) => `On ${instance}: ${crash}`,
  'crash.alike': ({ instance, crash }: { instance: string; crash: string }) =>
    `It failed alike on ${instance}, for this reason. ${crash}`,
  'crash.and-verdict': ({ crash, seen }: { crash: string; seen: string }) => `${crash} The judge saw: ${seen}`,
  'crash.array-index': ({ index, last }: { index: string; last: number }) =>
    `the index is ${index}, and this array's go from 0 to ${last}`,
  'crash.container-index': ({ index, size }: { index: string; size: string }) =>
    `the index is ${index}, and the size is ${size}`,
  'crash.out-of-range':
    "the program uses an index outside an array, vector or string; check its size and the loop's bounds",
  'crash.empty-container': 'the program takes an element from a container that is empty; check empty() first',
  'crash.null-pointer': 'the program uses a null pointer, which points to nothing',
  'crash.bad-address':
    'the program uses memory that is not its own, through an index far out of range or a pointer that was never set',
  'crash.freed-memory':
    'the program uses memory that is gone: it was deleted, its vector has grown since, or its function has returned',
  'crash.bad-delete': 'the program deletes or frees memory twice, or memory that it never allocated',
  'crash.division-by-zero': 'the program divides an integer by zero, with / or %',
  'crash.missing-return': 'the function here ends without a return statement; return a value, or declare it void',
  'crash.recursion': 'a function calls itself until the stack is full; check that the recursion always reaches its end',
  'crash.large-local':
    'the local arrays of the function here are larger than the stack; make them smaller, or use a vector',
  'crash.large-allocation':
    'the program asks for far too much memory at once; check that the size is set and not negative',
  'crash.exception': 'an exception is thrown and never caught',
  'crash.assertion': 'the condition of an assert is false',
  'crash.abort': 'the program calls abort',
  'crash.invalid-operation':
    'the program does something invalid, such as an index out of range, a division by zero or a missing return',

  // Broken rules of the built-in problem

  'depot.loses-money': ({ profit }: { profit: number }) =>
    `the plan is feasible but loses money: its profit is ${profit}`,
  'depot.huge-amount': ({ limit }: { limit: number }) => `${limit > 0 ? 'more' : 'less'} than ${limit}`,
  'depot.negative-quantity': ({ centre, store, units }: { centre: number; store: number; units: string }) =>
    `centre ${centre} sends store ${store} a negative quantity, ${units}`,
  'depot.negative-quantity.kind': 'a quantity is negative',
  'depot.closed-centre': ({ centre, store, units }: { centre: number; store: number; units: string }) =>
    `centre ${centre} ships ${units} to store ${store}, but it is not opened`,
  'depot.closed-centre.kind': 'a centre that is not opened ships goods',
  'depot.unbuilt-store': ({ store, units }: { store: number; units: string }) =>
    `store ${store} receives ${units}, but it is not built`,
  'depot.unbuilt-store.kind': 'a store that is not built receives goods',
  'depot.over-demand': ({ store, units, demand }: { store: number; units: string; demand: number }) =>
    `store ${store} receives ${units}, its demand is ${demand}`,
  'depot.over-demand.kind': 'a store receives more than its demand',
  'depot.several-sources': ({ store, centres }: { store: number; centres: number[] }) =>
    `store ${store} receives from centres ${centres.join(', ')}, but with s = 1 only one may serve it`,
  'depot.several-sources.kind': 'a store is served by more than one centre',
  'depot.over-capacity': ({ centre, units, capacity }: { centre: number; units: string; capacity: number }) =>
    `centre ${centre} ships ${units} in all, its capacity is ${capacity}`,
  'depot.over-capacity.kind': 'a centre ships more than its capacity',
  'depot.no-output': 'the plan is empty: nothing was printed',
  'depot.no-output.kind': 'nothing was printed',
  'depot.missing-line': ({ site }: { site: Site }) => `the plan ends before the list of ${site}s`,
  'depot.missing-line.kind': 'a list of sites is missing',
  'depot.missing-rows': ({ expected, found }: { expected: number; found: number }) =>
    `expected ${plural(expected, 'row')}, one per store, found ${found}`,
  'depot.missing-rows.kind': 'there is not a row for every store',
  'depot.extra-output': ({ quoted }: { quoted: string }) => `extra output after the last store's row: ${quoted}`,
  'depot.extra-output.kind': 'there is extra output after the last row',
  'depot.not-integer': ({ quoted }: { quoted: string }) => `${quoted} is not an integer`,
  'depot.not-integer.kind': 'something that is not an integer was printed',
  'depot.count-mismatch': ({ site, quoted, listed }: { site: Site; quoted: string; listed: number }) =>
    `the count of ${site}s is ${quoted}, but the line lists ${plural(listed, 'id')}`,
  'depot.count-mismatch.kind': 'a count differs from the number of ids after it',
  'depot.ids-from-zero': ({ site }: { site: Site }) =>
    `there is no ${site} 0: ids count from 1, not from zero, so print index + 1`,
  'depot.ids-from-zero.kind': 'an id is zero, but ids count from one',
  'depot.id-range': ({ site, quoted, most }: { site: Site; quoted: string; most: number }) =>
    `there is no ${site} ${quoted}: ids run from 1 to ${most}`,
  'depot.id-range.kind': 'an id is out of range',
  'depot.id-repeated': ({ site, id }: { site: Site; id: number }) => `${site} ${id} is listed twice`,
  'depot.id-repeated.kind': 'an id is listed twice',
  'depot.id-order': ({ site, id, previous }: { site: Site; id: number; previous: number }) =>
    `${site} ${id} comes after ${previous}; ids must be in ascending order`,
  'depot.id-order.kind': 'the ids are not in ascending order',
  'depot.row-length': ({ store, found, expected }: { store: number; found: number; expected: number }) =>
    `the row of store ${store} has ${plural(found, 'number')}, expected ${expected}, one per centre`,
  'depot.row-length.kind': 'a row does not have one number for each centre',
  'depot.prompt': ({ quoted }: { quoted: string }) =>
    `${quoted} looks like a prompt or a label; print the plan's numbers only`,
  'depot.prompt.kind': 'it starts with a prompt or a label',
  'depot.profit-first': ({ quoted }: { quoted: string }) =>
    `extra output ${quoted} before the plan; do not print the profit`,
  'depot.profit-first.kind': 'there is extra output before the plan',
  'depot.profit-last': ({ quoted }: { quoted: string }) =>
    `extra output ${quoted} after the plan; do not print the profit or any other message`,
  'depot.profit-last.kind': 'there is extra output after the plan',
  'depot.transposed': ({ centres, stores }: { centres: number; stores: number }) =>
    `the matrix is transposed: it has ${plural(centres, 'row')} of ${stores}; print one row per store, ${stores} of ${centres}`,
  'depot.transposed.kind': 'the matrix is transposed',
  'depot.built-rows-only': ({ found, stores }: { found: number; stores: number }) =>
    `there are rows for the built stores only (${found}); print all ${stores}, with zeros for the others`,
  'depot.built-rows-only.kind': 'there are rows for the built stores only',
  'depot.strict-form': ({ found }: { found: string }) => `${found}, which the strict form does not allow`,
  'depot.strict-form.kind': 'the spacing is not that of the strict form',
  'depot.last-newline': 'the strict form needs a newline after the last line',
  'depot.last-newline.kind': 'the last line does not end with a newline',
  'spacing.carriage-return': 'a carriage return',
  'spacing.tab': 'a tab',
  'spacing.blank-line': 'a blank line',
  'spacing.leading-space': 'a leading space',
  'spacing.trailing-space': 'a trailing space',
  'spacing.run-of-spaces': 'a run of spaces',
  'spacing.leading-zero': 'a number with a leading zero or "-0"',

  // Checkers

  'checker.no-output': 'nothing was printed',
  'checker.no-output.kind': 'nothing was printed',
  'checker.rejected': 'the checker rejected the output',
  'compare.differs': ({ line, expected, found }: { line: number; expected: string; found: string }) =>
    `line ${line}: expected ${expected}, found ${found}`,
  'compare.spacing': ({ line }: { line: number }) => `line ${line}: the spaces or line ends differ from the answer's`,
  'compare.spacing.kind': 'the spaces or line ends differ',
  'compare.ends-early': ({ expected }: { expected: string }) => `the output ends too soon: expected ${expected} next`,
  'compare.ends-early.kind': 'the output ends too soon',
  'compare.extra': ({ line, found }: { line: number; found: string }) =>
    `line ${line}: expected the output to end, found ${found}`,
  'compare.extra.kind': 'the output goes on past its end',

  // Kinds of task

  'interactor.rejected': 'the interactor rejected what the program printed',
  'run.deadlock':
    'the program was stopped while it waited, as did the interactor; flush the output after each line ' +
    '(endl or fflush(stdout) in C++, flush=True in Python), and read only what the interactor sends',
  'run.deadlock.kind': 'the program and the interactor waited for each other; flush the output after each line',
  'secret.skipped': 'it does not count, because an earlier test was not accepted',
  'secret.no-answer': 'there is no answer file that can be used',
  'answers.missing': ({ instance }: { instance: string }) => `no file is named after it, such as ${instance}.out`,
  'answers.too-many': ({ count, most }: { count: number; most: number }) =>
    `${count} files in one upload are named after it, and the limit is ${most}`,
  'answers.too-large': ({ mib }: { mib: number }) => `the file is larger than the limit of ${mib} MiB`,
  'answers.unmatched': ({ files, example }: { files: string; example: string }) =>
    `named after no instance, so not used: ${files}; an answer is named like ${example}.out`,
  'answers.several': ({ instance, files }: { instance: string; files: string }) =>
    `more than one file answers ${instance}, and the best counts: ${files}`,

  // Builds

  'build.stopped': ({ limit }: { limit: string }) => `the compiler was stopped for using more than ${limit}`,
  'build.cpu-limit': ({ seconds }: { seconds: number }) => `${seconds} s of CPU time`,
  'build.wall-limit': ({ seconds }: { seconds: number }) => `${seconds} s`,
  'build.memory-limit': ({ mib }: { mib: number }) => `${mib} MiB of memory`,
  'build.output-limit': 'its limit on output',
  'build.process-limit': 'its limit on processes',
  'build.one-cause': ({ stopped, cause }: { stopped: string; cause: string }) => `${stopped}. One cause: ${cause}`,
  'build.huge-initialised':
    'a huge array with initial values, such as int a[100000000] = {1}, is stored whole in the program file; declare it without them and fill it in main',
  'build.huge-globals':
    'the global arrays are too large: together they take more than 2 GB, so the program cannot be linked; make them smaller',
  'build.huge-program': ({ mib, cause }: { mib: number; cause: string }) =>
    `the compiled program would be larger than ${mib} MiB: ${cause}`,
  'build.no-main': 'there is no main function',
  'build.no-java-main': 'no class has a method public static void main(String[] args)',
  'build.visual-studio-header':
    "that header is Visual Studio's own, and standard C++ does not need it: delete the #include line",
  'build.windows-header':
    'that header exists only on Windows, as in Visual Studio: delete the #include line and what uses it',
  'build.visual-studio-name':
    "that name is Visual Studio's own: use the standard one, such as scanf, long long or main",
  'build.no-crates': "if that is a crate: only Rust's standard library is available",
  'build.silent-status': ({ status }: { status: number | null }) =>
    `the build failed (exit status ${status}) without a message`,
  'build.silent-signal': ({ signal }: { signal: string }) => `the build failed (${signal}) without a message`,
  'build.cpp-as-c': ({ file, main }: { file: string; main: string }) =>
    `${file} holds C++, but is compiled as C; rename ${main} to end in .cpp`,
  'build.may-be-cpp': ({ main }: { main: string }) =>
    `${main} was compiled as C; if it is C++, rename it to end in .cpp`,
  'build.invisible-character': ({ number }: { number: string }) =>
    `the code holds an invisible character (${number}); type the line again`,
  'build.odd-space': ({ kind, number }: { kind: 'no-break' | 'full-width' | 'special'; number: string }) =>
    `the code holds a ${kind} space (${number}), which only looks like a space; replace each with an ordinary one`,
  'build.odd-character': ({
    kind,
    character,
    number,
    plain,
  }: {
    kind: 'full-width' | 'typographic';
    character: string;
    number: string;
    plain: string | null;
  }) =>
    `the code holds the ${kind} character ${character} (${number}); ${plain === null ? 'remove it' : `type the plain ${plain} instead`}`,

  // Reading an upload

  'paper.not-a4': ({ count, width, height }: { count: number; width: number; height: number }) =>
    `${plural(count, 'page is', 'pages are')} not A4 (210 × 297 mm), but ${width} × ${height} mm.`,
  'file.is': ({ path, state }: { path: string; state: string }) => `${path} is ${state}`,
  'file.skipped': ({ path, state }: { path: string; state: string }) => `skipped ${path}, which is ${state}`,
  'file.answer-skipped': ({ fault }: { fault: string }) => `${fault}; skipped`,
  'file.not-used': ({ files }: { files: string }) => `not used: ${files}`,
  'file.litter': 'left by an editor, version control or the operating system',
  'file.empty': 'an empty folder',
  'file.link': 'a link or a device, which is not followed',
  'file.outside': 'an entry that leaves the folder',
  'file.misnamed': 'named as no file can be',
  'file.twice': 'in the archive twice',
  'file.password': 'locked with a password',
  'file.denied': 'not readable: permission denied',
  'file.unreadable': ({ cause }: { cause: string }) => `unreadable (${cause})`,
  'file.too-large': ({ mib, what }: { mib: number; what: Limited }) => `larger than ${mib} MiB, the limit for ${what}`,
  'file.too-large-unpacked': ({ fault }: { fault: string }) => `${fault}, once unpacked`,
  'file.in-large-upload': ({ fault }: { fault: string }) => `part of an upload ${fault}`,
  'file.too-many': ({ most }: { most: number }) => `past the limit of ${most} files`,
  'file.too-many-sources': ({ count, most }: { count: number; most: number }) =>
    `${count} source files; the limit is ${most}`,
  'file.too-many-headers': ({ most }: { most: number }) => `more than ${most} sources and headers, the limit`,
  'file.sources-too-large': ({ fault }: { fault: string }) => `the sources are ${fault}`,
  'file.too-costly': 'the upload takes too much time or memory to read',
  'file.names-read-as': ({ encoding, example }: { encoding: string; example: string }) =>
    `file names were read as ${encoding}, such as ${example}`,
  'file.read-as': ({ path, name }: { path: string; name: string }) => `${path} was read as ${name}`,
  'file.converted': ({ path, encoding }: { path: string; encoding: string }) =>
    `${path} was converted from ${encoding} to UTF-8`,
  'file.line-ends': ({ path }: { path: string }) => `${path} had Windows line ends, which were converted`,
  'file.include-repaired': ({ path, written, meant }: { path: string; written: string; meant: string }) =>
    `${path} includes "${written}", which was taken to be ${meant}`,
  'file.inputs-withheld': ({ files }: { files: string }) =>
    `not given to the program, which must read standard input: ${files}`,
  'archive.unknown': 'not a zip, 7z, rar or tar archive',
  'archive.bad-zip': ({ cause }: { cause: string }) => `not a readable zip archive (${cause})`,
  'archive.damaged': 'damaged',
  'archive.too-deep': ({ depth }: { depth: number }) => `within ${depth} other archives; the limit is ${depth - 1}`,
  'archive.too-many': ({ most }: { most: number }) => `past the limit of ${most} archives in one upload`,
  'archive.too-many-entries': ({ most }: { most: number }) => `an archive of more than ${most} entries, the limit`,
  'archive.too-long-to-list': 'an archive of too many entries to list',
  'archive.too-slow': ({ seconds }: { seconds: number }) => `not unpacked within ${seconds} s, the limit`,
  'archive.too-much-memory': 'packed in a way that takes too much memory to unpack',
  'main.none': ({ files }: { files: string }) => `no program in a known language among the files: ${files}`,
  'main.tie': ({ files }: { files: string }) =>
    `more than one file could be the main program: ${files}; keep one of them`,
  'main.chosen': ({ main }: { main: string }) => `${main} is the main program`,
  'main.chosen-among': ({ main, files }: { main: string; files: string }) =>
    `${main} is the main program; left out: ${files}`,
  'main.second-guess': ({ first, main }: { first: string; main: string }) =>
    `${first} looked like the main program but gave no valid answer, so ${main} plays`,
  'main.exception-unclear': ({ main, files }: { main: string; files: string }) =>
    `the exception's main file ${main} could be any of ${files}`,
  'main.exception-missing': ({ main }: { main: string }) =>
    `the exception's main file ${main} is not in this upload, so the usual rules chose`,
  'main.for-macos': ({ path }: { path: string }) =>
    `${path} is a program built for macOS, which cannot run here; hand in its source`,
  'main.no-interpreter': ({ path, line }: { path: string; line: string }) =>
    `${path}:1: "${line}" names no program to run it with; expected a line such as "#!/usr/bin/env python3"`,
  'notebook.damaged': ({ path }: { path: string }) =>
    `${path} is damaged, or is not a Jupyter notebook; save it again, or hand in a .py file`,
  'notebook.other-language': ({ path, language }: { path: string; language: string }) =>
    `${path} is a notebook in ${language}, and only Python's can play`,
  'notebook.empty': ({ path }: { path: string }) => `${path} has no code cells`,
  'archive.cut-short': 'cut short, or no zip at all',

  // Deadlines, and which upload counts

  'exception.disqualified': 'disqualified',
  'exception.deadline': ({ deadline }: { deadline: string }) => `deadline of ${deadline}`,
  'exception.report-deadline': ({ deadline }: { deadline: string }) => `report deadline of ${deadline}`,
  'exception.bonus': ({ bonus }: { bonus: number }) => `bonus of ${bonus} on the grade`,
  'exception.late-allowed': 'late uploads allowed',
  'exception.penalty-points': ({ penalty }: { penalty: string }) => `penalty of ${penalty} points`,
  'exception.penalty-share': ({ penalty }: { penalty: string }) => `penalty of ${penalty}`,
  'exception.numbered-upload': ({ id }: { id: number }) => `upload ${id} chosen`,
  'exception.upload': ({ upload }: { upload: string }) => `the upload ${upload} chosen`,
  'exception.main': ({ main }: { main: string }) => `${main} chosen as the main file`,
  'exception.for-team': ({ decision }: { decision: string }) => `Staff's decision for this team: ${decision}.`,
  'counted.no-upload': 'no upload',
  'counted.none-on-time': 'no upload before the deadline',
  'counted.upload': ({ origin, member, time }: { origin: string; member: string; time: string | null }) =>
    `${origin} by ${member}${time === null ? '' : ` at ${time}`}`,
  'counted.counted': ({ uploads }: { uploads: string }) => `counted: ${uploads}`,
  'counted.by-exception': ({ upload }: { upload: string }) => `late, but counted by an exception: ${upload}`,
  'counted.superseded': ({ uploads }: { uploads: string }) => `superseded: ${uploads}`,
  'counted.late': ({ upload }: { upload: string }) => `late, so not counted: ${upload}`,
  'counted.no-program': ({ upload }: { upload: string }) => `holds no program, so not counted: ${upload}`,
  'counted.other-team': ({ member }: { member: string }) =>
    `the roster puts ${member}, who made the counted upload, in another team`,
  'counted.extension-overtaken': 'its extension is not applied, since the class has more time than that',
  'counted.named-though-late': 'Canvas marks it late, but a file that is given by name counts',
  'counted.set-aside': 'its stored upload was left out of the line-up; `run --update` brings it back',
  'exception.penalty-out-of': ({ penalty, outOf }: { penalty: string; outOf: number }) =>
    `penalty of ${penalty} of the ${outOf} points`,

  // The server's refusals

  'refusal.bad-token': 'That token is not valid, or has been replaced. Staff can issue a new one.',
  'refusal.other-site': 'This request came from another site.',
  'refusal.sign-in-first': 'Sign in first, with the link or token that staff sent you.',
  'refusal.other-person': 'Someone else has signed in on another tab of this browser, so nothing was sent.',
  'refusal.students-only': "A staff account has no team. Sign in with a student's token.",
  'refusal.staff-only': 'This is for staff only.',
  'refusal.instructors-only': 'Only an instructor may do this.',
  'refusal.too-many-tokens': 'Too many wrong tokens. Wait a minute.',
  'refusal.no-page': 'There is no such page.',
  'refusal.wrong-type': 'Send a file as multipart/form-data in the field "file", and anything else as JSON.',
  'refusal.server-failed': 'The server could not do that. Try again in a minute, and tell staff if it goes on.',
  'refusal.too-many-at-once': 'Your team is sending too many files at once.',
  'refusal.one-file': 'Send one file, as multipart/form-data in the field "file". Put several files in one archive.',
  'refusal.empty-file': 'The file is empty. Save it, and send it again.',
  'refusal.not-pdf': 'This file is not a PDF. Export the report as one; renaming the file is not enough.',
  'refusal.pdf-locked': 'This PDF needs a password. Export it without one.',
  'refusal.pdf-damaged': 'This PDF is damaged and cannot be opened. Export it again.',
  'refusal.pdf-heavy': 'This PDF takes too much time or memory to open. Export it again, or print it to a new PDF.',
  'refusal.secret': 'This instance is secret.',
  'refusal.no-run': 'There is no such run yet.',
  'refusal.no-drawing': 'This run has no drawing.',
  'refusal.no-team': 'Make or join a team first.',
  'refusal.no-upload': 'Your team has no such upload.',
  'refusal.document': 'This is a document, not a program. The report has an upload of its own, as a PDF.',
  'refusal.board-hidden': 'Staff have hidden the leaderboard.',
  'refusal.too-large': ({ mib }: { mib: number }) => `The file is larger than ${mib} MiB, the limit.`,
  'refusal.too-soon': ({ interval, seconds }: { interval: number; seconds: number }) =>
    `A team's uploads must be ${interval} s apart. Try again in ${seconds} s.`,
  'refusal.too-many-pages': ({ pages, most }: { pages: number; most: number }) =>
    `This report has ${pages} pages, and the limit is ${most}.`,
  'refusal.no-file': 'There is no such file.',
  'refusal.no-report': 'Your team has no such report.',
  'refusal.no-samples': 'This task has no sample to try a program on.',

  // The site: its frame and shared parts

  'site.language': 'Language',
  'site.navigation': 'Pages',
  'site.sign-in': 'Sign in',
  'site.sign-out': 'Sign out',
  'site.token': 'The token or link that staff sent you',
  'site.token-lost': 'If you have lost it, staff can issue a new one.',
  'site.role.assistant': 'assistant',
  'site.role.instructor': 'instructor',
  'site.link-failed': ({ cause }: { cause: string }) => `This link did not sign you in. ${cause}`,
  'site.sign-out-failed': ({ cause }: { cause: string }) => `You are still signed in. ${cause}`,
  'site.signed-out':
    'You have been signed out: on another tab, or because staff replaced your link or took you off the class list.',
  'site.other-person': ({ name }: { name: string }) =>
    `${name} has signed in on another tab, so this one now shows their pages. Nothing was sent in their name.`,
  'site.no-answer': 'The server cannot be reached.',
  'site.bad-answer': ({ status }: { status: number }) => `The server answered with status ${status}.`,
  'site.stale': ({ cause }: { cause: string }) => `What you see may be out of date. ${cause}`,
  'site.page-failed': 'This page could not be shown.',
  'site.no-such-page': 'There is no such page',
  'site.go-home': 'Go to the first page',
  'site.loading': 'Loading…',
  'site.working': 'Working…',
  'site.try-again': 'Try again',
  'site.dismiss': 'OK',

  // The site: students' pages

  'verdict.ok': 'ok',
  'verdict.negative': 'negative',
  'verdict.malformed': 'malformed',
  'verdict.infeasible': 'infeasible',
  'verdict.wrong-answer': 'wrong-answer',
  'verdict.skipped': 'skipped',
  'verdict.no-answer': 'no-answer',
  'verdict.time-limit': 'time-limit',
  'verdict.memory-limit': 'memory-limit',
  'verdict.output-limit': 'output-limit',
  'verdict.crashed': 'crashed',
  'verdict.compile-error': 'compile-error',
  'verdict.judge-error': 'judge-error',
  'value.profit': 'profit',
  'value.value': 'value',
  'value.score': 'score',
  'time.under-a-minute': 'in under a minute',
  'time.minutes': ({ count }: { count: number }) => `in ${plural(count, 'minute')}`,
  'time.hours': ({ count, minutes }: { count: number; minutes: number }) => `in ${count} h ${minutes} min`,
  'time.days': ({ count }: { count: number }) => `in ${plural(count, 'day')}`,
  'time.passed': 'passed',
  'time.seconds': ({ seconds }: { seconds: number }) => `${seconds} s`,
  'time.zone': ({ zone }: { zone: string }) => `Times are in ${zone}.`,
  'home.title': 'Overview',
  'home.no-team': 'You are not in a team yet. You can read the task now, and hand in once you have a team.',
  'home.to-teams': 'Make or join a team',
  'home.first-steps': 'Your team has not handed in anything yet.',
  'home.read-task': 'Read the task',
  'home.your-team': 'Your team',
  'home.rank': 'Rank',
  'home.rank-of': ({ rank, teams }: { rank: number; teams: number }) => `${rank} of ${teams}`,
  'home.counted': 'Upload that counts',
  'home.none-counted': 'none',
  'home.members': 'Members',
  'home.latest': ({ id }: { id: number }) => `Latest: upload ${id}`,
  'home.details': 'Every result',
  'home.deadlines': 'Deadlines',
  'home.program': 'Program',
  'home.no-deadline': 'no deadline',
  'answers.title': "Your team's answers",
  'answers.upload-alone': "These are the points of this upload alone. Your team's other uploads add to them.",
  'answers.missing-count': ({ count }: { count: number }) => `${count} missing`,
  'answers.download-hint': "An instance's name downloads it. Name each answer file after its instance.",
  'hand-in.title': 'Hand in',
  'hand-in.drop': 'Choose a source file or an archive, or drop it here',
  'hand-in.drop-answers': 'Choose an answer file or an archive of them, or drop it here',
  'hand-in.last-counts': 'The last upload by any member counts for the whole team, even if an earlier one was better.',
  'hand-in.best-answer-counts': "On each instance, your team's best answer counts, whichever upload it came in.",
  'hand-in.last-answer-counts': "On each instance, your team's last answer counts, even if an earlier one was better.",
  'hand-in.closed': 'The deadline has passed. A new upload is judged and kept, but does not count.',
  'hand-in.late-allowed': 'The deadline has passed, but staff allow your team late uploads.',
  'hand-in.pinned':
    'Staff have chosen which of your uploads counts. A new one is still judged, but ask them if you want it to count.',
  'hand-in.disqualified': 'Your team is disqualified. An upload is still judged, but scores nothing.',
  'hand-in.next-at': ({ time, seconds }: { time: string; seconds: number }) =>
    `Your team's next upload is allowed at ${time}, in ${seconds < 120 ? `${seconds} s` : `${Math.ceil(seconds / 60)} min`}.`,
  'hand-in.next-is-late': 'That is after the deadline.',
  'hand-in.try-first': 'Try a file on the samples without handing it in',
  'send.one-file': 'Send one file. Put several, or a folder, in a zip archive.',
  'send.unreadable': 'Your browser could not read the file. Choose it again.',
  'send.waiting': ({ file }: { file: string }) => `${file} waits for the file before it.`,
  'send.sending': ({ file }: { file: string }) => `Sending ${file}…`,
  'send.received': ({ file, id }: { file: string; id: number }) => `${file} was received as upload ${id}.`,
  'send.received-late': ({ file, id }: { file: string; id: number }) =>
    `${file} was received as upload ${id}, after the deadline.`,
  'send.received-report': ({ file }: { file: string }) => `${file} was received.`,
  'send.received-report-late': ({ file }: { file: string }) => `${file} was received, after the deadline.`,
  'send.refused': ({ file, cause }: { file: string; cause: string }) => `${file} was not handed in. ${cause}`,
  'send.unknown': ({ file }: { file: string }) =>
    `No answer came for ${file}, so it may or may not have arrived. This page is checking.`,
  'send.not-arrived': ({ file }: { file: string }) =>
    `No answer came for ${file}, and the server does not have it so far.`,
  'send.too-soon': "It came too soon after your team's last upload.",
  'send.again': 'Send it again',
  'send.copy-of': ({ id }: { id: number }) => `The copy of upload ${id}`,
  'upload.list': 'Uploads',
  'upload.title': ({ id }: { id: number }) => `Upload ${id}`,
  'upload.column': 'Upload',
  'upload.file': 'File',
  'upload.points': 'Points',
  'upload.by': ({ member, time }: { member: string; time: string }) => `by ${member}, ${time}`,
  'upload.by-untimed': ({ member }: { member: string }) => `by ${member}`,
  'upload.counts-badge': 'counts',
  'upload.late-badge': 'late',
  'upload.judged': 'Judged',
  'upload.running': 'Running',
  'upload.next': 'Next in the queue',
  'upload.queued': ({ place }: { place: number | null }) => `Place ${place} in the queue`,
  'upload.progress': 'Instances judged',
  'upload.total': ({ points, outOf }: { points: string; outOf: string }) => `${points} of ${outOf} points`,
  'upload.baseline': 'The baseline has no points. Teams are measured against it.',
  'upload.baseline-badge': 'baseline',
  'upload.counts': 'This upload counts for the team.',
  'upload.counts-late': 'This upload is late, and counts under an exception.',
  'upload.late': 'This upload is late. It is kept, but does not count.',
  'upload.superseded': 'This upload does not count; another does.',
  'upload.points-move': 'Points compare the teams, so they move as other teams improve.',
  'upload.worse': ({ id, points }: { id: number; points: string }) =>
    `It is worse than upload ${id}, which would score ${points} today.`,
  'upload.hand-in-again': ({ id }: { id: number }) => `Hand in upload ${id} again`,
  'upload.again-hint': 'The same files become a new upload, which then counts.',
  'upload.chart': 'What each upload would score today, oldest first. The ticked one counts.',
  'upload.compiler': "Compiler's messages",
  'upload.results': 'Results',
  'upload.source': 'Source',
  'runs.instance': 'Instance',
  'runs.verdict': 'Verdict',
  'runs.time': 'Time',
  'runs.memory': 'Memory',
  'runs.waiting': 'waiting',
  'runs.sample': 'sample',
  'runs.title': ({ id, instance }: { id: number; instance: string }) => `Upload ${id} on ${instance}`,
  'runs.secret': 'This instance is secret, so its input and your output are not shown.',
  'runs.repeats': ({ values }: { values: string }) => `The median of these repeats counts: ${values}`,
  'runs.disturbed': 'The machine was busy during this run, so its result may change when it is repeated.',
  'runs.input': 'Input',
  'runs.output': 'Output',
  'runs.answer': 'Answer file',
  'runs.transcript': 'Transcript',
  'runs.transcript-key': '> marks what the program printed, and < what the interactor told it.',
  'runs.no-transcript': 'No transcript was kept. One is kept when a program runs on a sample.',
  'runs.stderr': 'Standard error',
  'runs.for-staff': "The checker's message to staff",
  'runs.download-input': 'Download the input',
  'runs.download-output': 'Download the output',
  'runs.drawing': ({ instance }: { instance: string }) => `A drawing of the answer to ${instance}`,
  'board.title': 'Leaderboard',
  'board.team': 'Team',
  'board.points-of': ({ outOf }: { outOf: string }) => `Points of ${outOf}`,
  'board.you': 'your team',
  'board.frozen': ({ time }: { time: string }) =>
    `The leaderboard was frozen at ${time}. Later uploads do not move it, but those on time still count for your grade.`,
  'board.provisional': 'Provisional: some uploads are still being judged, and a run scores nothing until it is.',
  'paper.title': 'Report',
  'paper.hand-in': 'Hand in your report',
  'paper.drop': 'Choose your report, or drop it here',
  'paper.limits': ({ pages, mib }: { pages: number; mib: number }) =>
    `A PDF of at most ${pages} A4 pages and ${mib} MiB.`,
  'paper.replaces': "It replaces your team's last one.",
  'paper.late-beside':
    'The deadline has passed. A new report is kept for staff, marked late, and does not replace the one that came on time.',
  'paper.late-only': 'The deadline has passed. A new report is kept for staff, marked late.',
  'paper.none': 'Your team has not handed in a report.',
  'paper.list': "Your team's reports",
  'paper.pages': 'Pages',
  'paper.handed-in': 'handed in',
  'paper.missing': 'not handed in',
  'trial.title': 'Try',
  'trial.heading': 'Try a file on the samples',
  'trial.drop': 'Choose a file to try, or drop it here',
  'trial.hint': 'It is judged on the samples only. It is not handed in, and the upload that counts stays as it is.',
  'trial.result': ({ file }: { file: string }) => `Your last try: ${file}`,
  'trial.not-handed-in': 'Trying a file does not hand it in.',
  'trial.to-hand-in': 'Go to hand in',
  'trial.refused': ({ file, cause }: { file: string; cause: string }) => `${file} was not tried. ${cause}`,
  'trial.failed': 'The judge could not try this file, which is not its fault. Try again in a minute.',
  'task.title': 'Task',
  'task.statement': 'Statement',
  'task.no-statement': "Staff have not put the statement here. Look for it on your course's site.",
  'task.open-pdf': 'Open the statement (PDF)',
  'task.other-languages': 'Also in:',
  'task.files': 'Files',
  'task.starter': 'Starter',
  'task.samples': 'Samples',
  'task.all-samples': ({ count }: { count: number }) => `${plural(count, 'sample')} as one zip`,
  'task.sample-answer': 'expected output',
  'task.more-samples': ({ count }: { count: number }) => `Show all ${count}`,
  'task.limits': 'Limits',
  'task.cpu': 'CPU time for each run',
  'task.upload-size': 'Upload',
  'task.interval': 'Between uploads',
  'task.languages': 'Languages',
  'task.scoring': 'How it is scored',
  'scoring.final':
    'After your deadline, the upload that counts plays final instances that nobody has seen, under the same rules. They alone give the program’s points.',
  'refusal.closed-after-final':
    'the grades are out and the final instances have been shown, so a late upload can no longer count; ask staff for a new deadline',
  'refusal.no-final': 'this assignment has no final instances',
  'refusal.not-published': 'the grades have not been published yet',
  'refusal.mark-changed': ({ by }: { by: string }) =>
    `${by} changed this mark while you were typing, so yours was not saved`,
  'refusal.open-findings': ({ count }: { count: number }) =>
    `the grades cannot be published while a finding is left to decide (${count} open); settle each in the review`,
  'refusal.finals-waiting': 'there are no grades until every team has played the final instances, after its deadline',
  'scoring.instances': ({ count, samples }: { count: number; samples: number }) =>
    `Each upload is judged on ${plural(count, 'instance')}, of which ${samples === 1 ? '1 is a sample' : `${samples} are samples`}. Any others are secret.`,
  'scoring.direction': ({ objective, value }: { objective: Objective; value: string }) =>
    `The ${objective === 'max' ? 'higher' : 'lower'} your ${value}, the better.`,
  'scoring.relative': ({ value, tie }: { value: string; tie: string }) =>
    `On each instance, the team with the best ${value} gets 3 points, and the team with the worst 1.5. The others lie between them, in proportion to their ${value}. If all teams are equal, each gets ${tie}.`,
  'scoring.own-value': ({ value }: { value: string }) => `On each instance, your points are your ${value}.`,
  'scoring.formula': ({ formula }: { formula: string }) => `On each instance, your points are ${formula}.`,
  'scoring.variable.z': ({ value }: { value: string }) => `z is your ${value}.`,
  'scoring.variable.best': ({ value }: { value: string }) => `best is the best ${value} of any team.`,
  'scoring.variable.worst': ({ value }: { value: string }) => `worst is the worst valid ${value} of any team.`,
  'scoring.variable.baseline': ({ value }: { value: string }) =>
    `baseline is the ${value} that the staff's own program reaches.`,
  'scoring.variable.known': ({ value }: { value: string }) =>
    `known is the best ${value} that is known for the instance.`,
  'scoring.variable.rank': ({ value }: { value: string }) => `rank is your place by ${value} among the teams, from 1.`,
  'scoring.variable.count': ({ value }: { value: string }) => `count is how many teams have a valid ${value}.`,
  'scoring.division-by-zero': ({ tie }: { tie: string }) => `Where the formula would divide by zero, you get ${tie}.`,
  'scoring.failure': 'An answer that is missing or not valid, or a run that passes a limit, gets 0.',
  'scoring.loss': ({ value }: { value: string }) => `A ${value} below zero gets 0 too.`,
  'scoring.groups':
    "The instances are in groups, and each group gives points by its own rule. An upload's page shows every group's points.",
  'groups.title': 'Points by group',
  'groups.group': 'Group',
  'groups.accepted': 'Accepted',
  'groups.points': 'Points',
  'groups.skipped': ({ instance }: { instance: string }) => `it does not count, because ${instance} was not accepted`,
  'groups.blocked': ({ instance }: { instance: string }) => `it needs ${instance}, which was not accepted`,
  'groups.rejected': ({ instance }: { instance: string }) => `${instance} was not accepted, so the group fails`,
  'groups.rejected-by-grader': 'the problem’s grader did not accept it',
  'groups.waiting': 'it is not fully judged yet',
  'groups.rule.sum': 'the sum of the scores in it',
  'groups.rule.avg': 'the mean of the scores in it',
  'groups.rule.min': 'the lowest score in it',
  'groups.rule.max': 'the highest score in it',
  'groups.rule.pass-fail': 'all of its tests were accepted',
  'groups.rule.last': 'the score of the secret tests; samples earn nothing',
  'groups.rule.grader': 'the problem’s grader gives this for the scores in it',
  'scoring.weights': 'Some instances weigh more than others: their points are multiplied.',
  'scoring.repeats': ({ count }: { count: number }) =>
    `Each instance is run ${count} times, and the middle result counts.`,
  'scoring.total': ({ outOf }: { outOf: string }) => `Your total is the sum over the instances, out of ${outOf}.`,
  'scoring.grade': ({ program, report }: { program: string; report: string }) =>
    `In your grade, that total is worth ${program} points and the report ${report}.`,
  'scoring.grade-without-report': ({ program }: { program: string }) =>
    `In your grade, that total is worth ${program} points.`,
  'time.moment': ({ weekday, date, time }: { weekday: string; date: string; time: string }) =>
    `${weekday} ${date} ${time}`,
  'home.frozen-rank': 'Rank when the leaderboard was frozen',
  'home.deadline': 'Deadline',
  'scoring.right-answer': ({ points }: { points: string }) =>
    `Your output is compared with the expected one. Each instance that matches gets ${points}.`,

  // The site: teams

  'teams.nav': 'Team',
  'teams.form-one': 'Make or join a team',
  'teams.needed': ({ most }: { most: number }) =>
    `You need a team to hand anything in, even if you work alone. A team has at most ${plural(most, 'member')}.`,
  'teams.make': 'Make a team',
  'teams.join': 'Join a team',
  'teams.leave': 'Leave the team',
  'teams.name-hint': 'The whole class sees it on the leaderboard.',
  'teams.code-hint': 'A member finds it on their Team page.',
  'teams.share-code': "Give it only to your teammates. Whoever joins sees the team's programs, and shares its grade.",
  'teams.leave-hint': 'You can leave until the team first hands something in. After that, only staff can move you.',
  'teams.staff-move': 'To leave this team, ask staff.',
  'teams.set-by-staff': 'In this class, staff decide the teams.',
  'teams.bad-name': ({ most }: { most: number }) =>
    `A team's name has 1 to ${most} characters, and none that are invisible.`,
  'teams.name-is-id': "That is a student's id. Choose another name.",
  'teams.name-taken': ({ name }: { name: string }) =>
    `The name "${name}" is taken. To join that team, ask a member for its code.`,
  'teams.no-such-code': 'No team has this code. A code changes when someone leaves, so ask for it again.',
  'teams.full': ({ most }: { most: number }) => `That team is full: a team has at most ${plural(most, 'member')}.`,
  'teams.closed': 'The deadline has passed, so only staff can add someone to a team.',
  'teams.too-late':
    'The deadline has passed. You can no longer join a team, and what a new team hands in would not count. Ask staff.',
  'teams.in-one': ({ team }: { team: string }) => `You are already in "${team}".`,
  'teams.in-none': 'You are not in a team.',
  'teams.handed-in':
    'Your team has handed in work, or staff have made a decision about it. Only staff can move you now.',
  'teams.last-with-exception': ({ team }: { team: string }) =>
    `"${team}" would have no members, and it has an exception. Withdraw that first.`,
  'teams.moved-meanwhile': 'Your team changed while this was being sent, so it was not handed in. Send it again.',
  'team.members': 'Members',
  'team.code': 'Team code',
  'team.name': 'Team name',
  'quota.title': 'Quota',
  'quota.uploads': 'Files handed in',
  'quota.disk': 'Storage',
  'quota.hint':
    'Storage holds your programs, your reports, and what your programs print. Remove debugging output before you hand in.',
  'quota.few-uploads-left': ({ left, most }: { left: number; most: number }) =>
    `Your team can hand in ${plural(left, 'more file')}, of its quota of ${most}. Programs and reports both count.`,
  'quota.little-room-left': ({ left, most }: { left: string; most: number }) =>
    `Your team has ${left} MiB left of its ${most} MiB of storage. What your programs print counts too.`,
  'quota.no-uploads-left': ({ most }: { most: number }) =>
    `Your team has handed in ${plural(most, 'file')}, which is its quota. Your earlier uploads still count. Ask staff to raise it.`,
  'quota.no-room-left': ({ most }: { most: number }) =>
    `Your team's uploads and what they printed fill its ${most} MiB of storage. Your earlier uploads still count. Remove any debugging output, and ask staff to raise the quota.`,

  // The site: staff's pages

  'similar.title': 'Similar work',
  'similar.caution': 'This is evidence for a person to read. It proves nothing by itself, and changes no grade.',
  'similar.summary': ({ teams, uploads }: { teams: number; uploads: number }) =>
    `Compared ${plural(teams, 'team')} and ${plural(uploads, 'upload')}.`,
  'similar.none': 'No two teams share code or plans that count.',
  'similar.only-weak': 'No pair stands out. Weak evidence is what independent work shows too.',
  'similar.more': ({ count }: { count: number }) => `Not listed: ${plural(count, 'weaker pair')}.`,
  'similar.few-teams': 'With so few teams, code that anyone would write looks rare, so the scores are too high.',
  'similar.widely-shared': ({ teams }: { teams: number }) =>
    `At least ${teams} teams share a lot of code that is in no starter. It counts for nothing here, so check that it came from the course.`,
  'similar.too-long': ({ teams, kib }: { teams: string; kib: number }) =>
    `Only ${kib} KiB of an upload is compared, so the largest files of ${teams} are left out.`,
  'similar.pairs': 'Pairs, most suspect first',
  'similar.all-pairs': 'All pairs',
  'similar.pair': ({ a, b }: { a: string; b: string }) => `${a} and ${b}`,
  'similar.teams': 'Teams',
  'similar.of-team': 'Pairs of',
  'similar.any-team': 'any team',
  'similar.evidence': 'Evidence',
  'similar.level.strong': 'strong',
  'similar.level.some': 'some',
  'similar.level.weak': 'weak',
  'similar.source': 'Same code',
  'similar.plans': 'Same plans',
  'similar.plan-count': ({ count, compared }: { count: number; compared: number }) => `${count} of ${compared}`,
  'similar.first': 'Had it first',
  'similar.identical': 'identical files',
  'similar.superseded': 'in an upload that does not count',
  'similar.not-counted': 'does not count',
  'similar.since': ({ time }: { time: string }) => `Has had this code since ${time}`,
  'similar.no-source': 'There is no source to show.',
  'similar.side-by-side': 'Side by side',
  'similar.key':
    'Matching passages have the same number on both sides; click one to line them up. Grey lines are starter code or common in the class, and count for nothing.',
  'similar.no-passages': 'No passage matches, apart from starter code and what is common in the class.',
  'similar.passage': ({ number }: { number: number }) => `Passage ${number}`,
  'similar.position': ({ number, count }: { number: number; count: number }) => `Passage ${number} of ${count}`,
  'similar.previous': 'Previous',
  'similar.next': 'Next',
  'similar.plans-hint':
    'Both teams gave exactly these plans. A plan says more the fewer teams gave it, and little if nobody has beaten it.',
  'similar.instance': 'Instance',
  'similar.value': 'Value',
  'similar.best': 'Best known',
  'similar.given-by': 'Teams with it',
  'similar.save': 'Save as a file',

  'staff.overview': 'Overview',
  'staff.teams': 'Teams',
  'staff.review': 'Review',
  'staff.people': 'People',
  'staff.settings': 'Settings',
  'staff.log': 'Log',
  'staff.save': 'Save',
  'staff.saved': 'Saved.',
  'staff.change': 'Change',
  'staff.reason': 'Reason',
  'staff.nothing-changed': 'You have not changed anything.',
  'staff.bad-penalty': 'Write the penalty as points, such as 5, or as a share of up to 100%, such as 10%.',
  'staff.no-such-upload': 'No team in the class has this upload.',
  'staff.teams-too-large': ({ teams }: { teams: string }) =>
    `These teams have more members than that: ${teams}. Move some first.`,
  'staff.conflict': 'Someone else has just changed this, so nothing was saved. Look at it again.',
  'staff.overtaken': ({ value }: { value: string }) =>
    `While you were editing, someone else changed this to: ${value}.`,
  'staff.take-theirs': 'Use theirs',
  'staff.keep-mine': 'Keep mine',
  'staff.instructors-only': 'Only an instructor may change this.',
  'staff.upload-of-other': ({ id, owner, team }: { id: number; owner: string; team: string }) =>
    `Upload ${id} is of ${owner}, not of ${team}.`,
  'staff.no-such-team': ({ team }: { team: string }) => `There is no team "${team}". It may have been renamed.`,
  'staff.no-folders': 'No folder of instances is known. Start the server again with --instances.',
  'staff.no-reports': 'No team has handed in a report.',
  'staff.provisional':
    'The scores are provisional. Wait for the queue, and deal with any run that could not be judged.',
  'staff.no-uploads': 'Nothing has been handed in yet.',
  'staff.no-match': 'Nothing matches.',
  'staff.show-all': 'Show all',
  'staff.newer': 'Newer',
  'staff.older': 'Older',
  'staff.page-of': ({ page, pages }: { page: number; pages: number }) => `Page ${page} of ${pages}`,
  'value.none': 'none',
  'value.yes': 'yes',
  'value.no': 'no',
  'value.shown': 'shown',
  'value.hidden': 'hidden',
  'overview.class': 'The class',
  'overview.with-program': 'Program handed in',
  'overview.with-report': 'Report handed in',
  'overview.of-teams': ({ count, teams }: { count: number; teams: number }) => `${count} of ${plural(teams, 'team')}`,
  'overview.to-decide': ({ count }: { count: number }) =>
    count === 0
      ? 'No grade needs a decision.'
      : `${plural(count, 'finding needs', 'findings need')} a decision before grades go out.`,
  'overview.absent': ({ count }: { count: number }) =>
    `${plural(count, 'team has', 'teams have')} handed in no program.`,
  'overview.teamless': ({ count }: { count: number }) => `${plural(count, 'student has', 'students have')} no team.`,
  'overview.regrading': 'Uploads are being judged again. The log will say who moved.',
  'overview.queue': 'Queue',
  'overview.waiting': ({ count }: { count: number }) =>
    count === 0 ? 'Nothing is waiting.' : `${plural(count, 'upload')} to judge.`,
  'overview.warnings': "The server's warnings",
  'overview.judge-errors': 'Runs that could not be judged',
  'overview.judge-errors-hint':
    'The judge failed on these, and no gradebook is given while one counts. Fix the cause and try again, or decide what they count as.',
  'download.title': 'Download',
  'download.xlsx': 'Gradebook (Excel)',
  'download.csv': 'Gradebook (CSV)',
  'download.reports': 'All reports (zip)',
  'download.saved': ({ name }: { name: string }) => `Saved ${name}.`,
  'teams.search': 'Find a team, name or id',
  'teams.rank': 'Rank',
  'teams.only-absent': 'Only teams that have handed in no program.',
  'teams.live-for-staff': 'These standings are up to date. Students see the frozen leaderboard.',
  'team.its-log': 'Decisions about this team',
  'team.rename': 'Rename the team',
  'team.no-report': 'No report has been handed in.',
  'team.exception': 'Exception for this team',
  'decision.deadline': 'Extended deadline',
  'decision.report-deadline': 'Extended deadline for the report',
  'decision.bonus': 'Bonus',
  'decision.bonus-hint': 'Points added to the grade of each member. Ranks do not change.',
  'decision.late': 'Late uploads count',
  'decision.penalty': 'Penalty',
  'decision.penalty-hint': ({ outOf, programPoints }: { outOf: number; programPoints: number }) =>
    `Points out of the leaderboard's ${outOf}, which make ${programPoints} points of the grade. Or a share of the team's total, such as 10%.`,
  'decision.upload': 'Upload that counts',
  'decision.last-upload': 'The last one on time',
  'decision.main': 'Main file',
  'decision.main-hint': 'Only if the wrong file of an archive was run.',
  'decision.disqualified': 'Disqualified',
  'decision.disqualified-hint': 'It scores 0, and its results no longer affect the others.',
  'decision.reason': 'Reason',
  'decision.reason-hint': 'The team sees it.',
  'ruling.title': 'Rule on a run',
  'ruling.hint': 'Overrule the judge on one instance',
  'ruling.every-instance': 'every instance',
  'ruling.counts-as': 'The run counts as',
  'ruling.failed': 'failed',
  'ruling.value': 'a value that I give',
  'ruling.judged': 'what the judge made of it',
  'ruling.the-value': 'Value',
  'ruling.as-failed': 'Count these runs as failed',
  'ruling.failed-hint': "Only if the team's own output is the cause.",
  'ruling.save': 'Save the ruling',
  'review.open': 'Open findings',
  'review.hint':
    'The review looks at the outcome for grades that may be wrong. Fix the cause of each finding, or accept it with a reason.',
  'review.accepted': 'Accepted findings',
  'review.accepted-by': ({ by, reason }: { by: string; reason: string }) => `Accepted by ${by}: ${reason}`,
  'review.accept-this': 'This is as it should be',
  'review.accept': 'Accept',
  'review.reopen-this': 'Take the acceptance back',
  'review.reopen': 'Reopen',
  'preview.title': 'Nothing has been changed yet.',
  'preview.moves': ({ count }: { count: number }) => `This would change the points of ${plural(count, 'team')}.`,
  'preview.nobody': "No team's points would change.",
  'preview.needs-runs':
    'Uploads must be judged again to tell who moves. The log will list them. Earlier results are kept.',
  'preview.orphans': ({ count }: { count: number }) =>
    `The old team would have no members, so its ${plural(count, 'upload')} would count for nobody. Moving someone back into it restores them.`,
  'preview.people': ({ added, removed, moved }: { added: number; removed: number; moved: number }) =>
    `Students: ${added} added, ${removed} removed, ${moved} in another team.`,
  'preview.person': 'Student',
  'preview.person-added': ({ to }: { to: string }) => `added (${to})`,
  'preview.person-removed': ({ from }: { from: string }) => `removed (${from})`,
  'preview.edited': ({ count }: { count: number }) =>
    `The name, e-mail address or account of ${plural(count, 'student')} would change too.`,
  'preview.stay': ({ students }: { students: string }) =>
    `These stay as they were changed on this site, although the file says otherwise: ${students}.`,
  'preview.confirm': 'Go ahead',
  'preview.cancel': 'Cancel',
  'moved.title': 'Changes of points',
  'moved.before': 'Before',
  'moved.after': 'After',
  'moved.change': 'Change',
  'moved.count': ({ count }: { count: number }) => `The points of ${plural(count, 'team')} changed`,
  'moved.nobody': "No team's points changed.",
  'moved.not-yet': 'Uploads are still being judged again, so it is not yet known whose points change.',
  'moved.with-others': ({ count }: { count: number }) =>
    `This includes the effect of ${plural(count, 'other decision')}, made before all was judged.`,
  'settings.some-locked': 'The greyed settings are for an instructor to change.',
  'settings.deadlines': 'Deadlines',
  'settings.handing-in': 'Teams and handing in',
  'settings.limits': 'Limits of a run',
  'settings.limits-hint': 'After a change, every upload is judged again.',
  'settings.opening': ({ names }: { names: string }) =>
    `Students will at once be able to download ${names}. Making it secret again cannot undo that.`,
  'final.title': 'Final round',
  'final.opens': ({ time }: { time: string }) =>
    `The final instances are played after the deadline, ${time}. Until then nobody runs or sees them. They alone give the program’s points.`,
  'final.no-deadline': 'The final instances are played after the deadline, and none is set yet.',
  'final.withheld': 'Your team’s final results are shown once staff release them, at the latest with the grades.',
  'final.begun': 'The final round has begun. The points here are the live board’s, and give no grade.',
  'final.see': 'See the final round',
  'final.provisional': 'Not every team has played yet, so points and ranks may still change.',
  'final.board': 'Final standings',
  'final.live-rank': 'Live rank',
  'final.move': 'Change',
  'final.up': ({ places }: { places: number }) => `▲ up ${places}`,
  'final.down': ({ places }: { places: number }) => `▼ down ${places}`,
  'final.waiting': 'has more time',
  'final.results': 'Results on the final instances',
  'final.no-upload': 'Your team has no upload that counts.',
  'final.end-now': 'End the time for uploads now',
  'final.end-warning':
    'This moves the deadline to now. The final instances are played at once, and teams without more time see their results.',
  'final.ended': 'The final round has begun.',
  'marking.title': 'Marking',
  'marking.of-team': ({ team }: { team: string }) => `Marking ${team}`,
  'marking.progress': ({ done, teams }: { done: number; teams: number }) => `Marked: ${done} of ${teams}`,
  'marking.next': 'Next unmarked report',
  'marking.all': 'All teams',
  'marking.none-left': 'No other report is waiting: each is marked, or someone has it open.',
  'marking.marker': 'Marked by',
  'marking.no-paper': 'No report on this site',
  'marking.open-by': ({ names }: { names: string }) => `Open now: ${names}`,
  'marking.also-open': ({ names }: { names: string }) => `Also reading this report: ${names}`,
  'marking.draft': 'not saved',
  'marking.draft-kept': 'What you typed is not saved yet. It is kept in this browser until you save or discard it.',
  'marking.paper': ({ team }: { team: string }) => `The report of ${team}`,
  'marking.open-paper': 'Open in a new tab',
  'marking.replaced': 'This is not the report that was marked. Read it, and save the marks again.',
  'marking.criterion': ({ name, outOf }: { name: string; outOf: number }) => `${name}, out of ${outOf}`,
  'marking.whole': ({ points }: { points: number }) =>
    `A table gave ${points} for the whole report. Marking a criterion replaces that.`,
  'marking.excused': 'A table marked this as excused. Marking a criterion replaces that.',
  'marking.comment': 'Comment',
  'marking.own-comment': 'Comment for this member alone',
  'marking.members': 'A member’s own marks',
  'marking.members-hint': 'An empty field follows the team. Only that member sees these.',
  'marking.sum': ({ points, outOf }: { points: string; outOf: number }) => `Report: ${points} of ${outOf}`,
  'marking.save': 'Save',
  'marking.save-next': 'Save and next',
  'marking.discard': 'Discard my changes',
  'marking.keys': 'Ctrl+Enter or ⌘+Enter saves and opens the next unmarked report.',
  'marking.late': 'late',
  'marking.not-a-mark': ({ name, typed, outOf }: { name: string; typed: string; outOf: number }) =>
    `“${typed}” is not a mark from 0 to ${outOf} for ${name}, so nothing was saved.`,
  'marking.saved': 'Saved.',
  'marking.saved-last': 'Saved. No other report is waiting.',
  'marking.theirs': ({ by, value }: { by: string; value: string }) => `${by} has since saved: ${value}`,
  'marking.keep-mine': 'Keep mine',
  'marking.take-theirs': 'Take theirs',
  'marking.keep-both': 'Keep both',
  'marking.published': 'The grades are published, so students see what you save at once.',
  'grade.title': 'Grade',
  'grade.all': 'Grades',
  'grade.program': 'Program',
  'grade.report': 'Report',
  'grade.total': 'Total',
  'grade.student': 'Student',
  'grade.criterion': 'Criterion',
  'grade.not-yet': 'The grades have not been published yet. Yours will be shown here.',
  'grade.unmarked': 'not marked yet',
  'grade.no-program': 'Staff have not given points for a program yet.',
  'grade.own-comment': 'For you alone',
  'grade.regrading': 'The programs are being judged again. These are your points from before, and they may change.',
  'grade.working': 'How the program’s points were worked out',
  'grade.sum': ({ earned, outOf }: { earned: string; outOf: string }) =>
    `The instances add up to ${earned} of ${outOf}.`,
  'grade.penalty': ({ deducted, raw }: { deducted: string; raw: string }) =>
    `A penalty takes ${deducted}, which leaves ${raw}.`,
  'grade.scaled': ({
    raw,
    outOf,
    programPoints,
    program,
  }: {
    raw: string;
    outOf: string;
    programPoints: number;
    program: string;
  }) => `In the grade that is ${raw} × ${programPoints} / ${outOf} = ${program}.`,
  'grade.changed': ({ time }: { time: string }) => `Your grade was changed on ${time}.`,
  'grade.history': 'Earlier versions',
  'grade.when': 'When',
  'publish.title': 'Publishing',
  'publish.not-yet': 'Students do not see their grades yet.',
  'publish.since': ({ by, time }: { by: string; time: string }) =>
    `Published by ${by} on ${time}. Students see each later change, and it is in the log.`,
  'publish.button': 'Publish the grades',
  'publish.warning': ({ count }: { count: number }) =>
    `Each student will see their own points, marks and comments. Students without a total yet: ${count}.`,
  'publish.done': 'The grades are published.',
  'publish.withdraw': 'Hide the grades again',
  'publish.withdraw-warning': 'Students will no longer see their grades, until you publish again.',
  'publish.withdrawn': 'The grades are hidden.',
  'publish.instructors': 'Only an instructor can publish.',
  'publish.no-roster': 'there is no roster, so there are no students to grade',
  'fill.title': 'Fill a course site’s gradebook',
  'fill.file': 'The gradebook that the course site exported',
  'fill.column': 'Column to fill',
  'fill.button': 'Fill and download',
  'fill.totals': ({ count, outOf }: { count: number; outOf: number }) =>
    `Totals filled in: ${count}, out of ${outOf} points.`,
  'fill.programs': ({ count, outOf }: { count: number; outOf: number }) =>
    `There are no marks yet, so it holds the program’s points. Filled in: ${count}, out of ${outOf} points.`,
  'log.mark': ({ team }: { team: string }) => `Marked the report of ${team}`,
  'log.own-mark': ({ team, student }: { team: string; student: string }) => `Marked ${student} apart from ${team}`,
  'log.published': 'Published the grades',
  'log.withdrew': 'Hid the grades again',
  'log.grade-change': 'Published grades changed',
  'setting.deadline': 'Programs are due',
  'setting.deadline.hint': 'Later uploads are judged, but do not count. Empty for no deadline.',
  'setting.reportDeadline': 'Reports are due',
  'setting.reportDeadline.hint': 'Later reports are kept, and marked late.',
  'setting.reportPages': 'Most pages in a report',
  'setting.final': 'Final instances',
  'setting.rubric': 'Rubric',
  'setting.teamSize': 'Most students in a team',
  'setting.interval': "Seconds between a team's uploads",
  'setting.interval.hint': '0 for no wait.',
  'setting.uploadQuota': 'Most files that a team may hand in',
  'setting.diskQuota': 'Storage for each team, in MiB',
  'setting.diskQuota.hint': 'Programs, what they print, and reports.',
  'setting.timeLimit': 'CPU seconds',
  'setting.memoryLimit': 'Memory, in MiB',
  'setting.samples': 'Samples',
  'setting.samples.hint': 'Students see a ticked instance whole, with their output on it. The others are secret.',
  'setting.leaderboard': 'Leaderboard',
  'setting.instances': 'Instances',
  'setting.roster': 'Roster',
  'setting.problem': 'Problem and checker',
  'setting.exceptions': 'Exceptions',
  'setting.staff': 'Staff',
  'setting.formTeams': 'Students make their own teams',
  'freeze.is-live': 'Students see the live leaderboard.',
  'freeze.is-frozen': ({ time }: { time: string }) => `Students see the leaderboard as it was at ${time}.`,
  'freeze.is-hidden': 'The leaderboard is hidden from students.',
  'freeze.is-hidden-frozen': ({ time }: { time: string }) =>
    `The leaderboard is hidden from students. When it is shown again, it is still frozen at ${time}.`,
  'freeze.freeze': 'Freeze',
  'freeze.unfreeze': 'Unfreeze',
  'freeze.hint': 'A frozen leaderboard stays exactly as it is until someone unfreezes it. Later uploads still count.',
  'freeze.unfreeze-warning':
    'Students will see all that has happened since the freeze. Freezing again cannot undo that.',
  'freeze.hide': 'Hide',
  'freeze.show': 'Show',
  'freeze.hide-hint': 'While it is hidden, students still see their own points.',
  'freeze.regrading':
    'Uploads are being judged again, so the leaderboard is incomplete. Freeze it when that has ended.',
  'again.title': 'Judge again',
  'again.errors': 'Try the failed judging again',
  'again.errors-hint': 'Only runs that ended in a judge error are made again.',
  'again.read': 'Load changed instances and checker',
  'again.read-hint': ({ folders }: { folders: string }) => `From ${folders} on the server.`,
  'again.read-warning':
    'Whatever has changed there is judged again for every team, and may move their points. Earlier results are kept.',
  'again.started': 'Started. The log will say who moved.',
  'people.id': 'Id',
  'people.name': 'Name',
  'people.no-team': 'no team',
  'people.no-link': 'no link yet',
  'people.only-teamless': 'Only students without a team.',
  'people.add': 'Add a student',
  'people.team-hint': 'An existing team, a new name, or empty for no team.',
  'people.file': "The roster's file",
  'people.read': "Load the server's file",
  'people.read-hint': ({ file }: { file: string }) => `Or edit ${file} on the server, and load it here.`,
  'people.read-warning':
    "Students who are not in the file are signed out, and new ones need a link. Uploads follow most of a team's members.",
  'people.choose-hint': ({ mib }: { mib: number }) =>
    `CSV or xlsx of the whole class, up to ${mib} MiB, with columns such as id, name and team. You see what would change first.`,
  'people.upload': 'Upload the roster',
  'people.uploaded': ({ file }: { file: string }) => `The roster in use is ${file}, which was uploaded here.`,
  'people.was-read': 'Loaded. The log lists what changed.',
  'people.links': 'Sign-in links',
  'people.without-links': ({ count }: { count: number }) =>
    `${plural(count, 'student has', 'students have')} no link yet.`,
  'people.all-have-links': 'Every student has a link. To replace a lost one, open that student.',
  'people.make-links': 'Make and download their links',
  'people.made-links': 'Saved as accounts.csv. It is the only copy; send each student their own link.',
  'person.link': 'Sign-in link',
  'person.new-link': 'Make a new link',
  'person.has-no-link': 'This person cannot sign in until you send them one.',
  'person.new-link-warning': 'The old link stops working at once, and whoever uses it is signed out.',
  'person.send-link': 'Send this link to them alone',
  'person.shown-once': 'It is not stored, and cannot be shown again.',
  'person.move': 'Move to another team',
  'person.move-hint': 'Uploads, reports and exceptions stay with the old team.',
  'person.move-warning': ({ name }: { name: string }) =>
    `${name} will get the new team's grade and see its source, and will lose the old team's.`,
  'person.remove': 'Remove from the class',
  'person.remove-warning': ({ name }: { name: string }) =>
    `${name} will be signed out, and left out of the gradebook. The team keeps its uploads.`,
  'roster.no-file': "No roster's file is known. Start the server again with --roster.",
  'roster.refused': ({ cause }: { cause: string }) => `Nothing was changed. ${cause}`,
  'roster.too-many': ({ most }: { most: number }) =>
    `The file lists more than ${most} students, the limit for an uploaded roster.`,
  'roster.changed-meanwhile':
    'The class or the file has changed since this preview, so nothing was saved. Load the file again to see a new one.',
  'roster.drops-teams': ({ teams }: { teams: string }) =>
    `Nothing was changed. This roster has no member of these teams, which have handed something in: ${teams}. If they have left the class, first remove each member on their own page.`,
  'roster.no-such-student': ({ id }: { id: string }) => `Nobody in the class has the id "${id}".`,
  'roster.id-taken': ({ id }: { id: string }) => `Someone in the class already has the id "${id}".`,
  'roster.already-there': 'The student is already there.',
  'roster.plays-alone': ({ id }: { id: string }) => `${id} is in no team. Move them to a new one first.`,
  'log.search': 'Search the log',
  'log.empty': 'Nothing has been decided yet.',
  'log.only-team': ({ team }: { team: string }) => `Only what concerns "${team}".`,
  'log.settings': 'Changed the settings',
  'log.exception': ({ team }: { team: string }) => `Changed the exception for "${team}"`,
  'log.judge-again': 'Had uploads judged again',
  'log.read-instances': 'Loaded the instances and checker again',
  'log.read-roster': "Loaded the roster from the server's file",
  'log.uploaded-roster': ({ file }: { file: string }) => `Uploaded the roster ${file}`,
  'log.start': 'The server was started with other settings',
  'log.froze': 'Froze the leaderboard',
  'log.unfroze': 'Unfroze the leaderboard',
  'log.new-token': ({ person }: { person: string }) => `Made a new sign-in link for ${person}`,
  'log.new-tokens': ({ count }: { count: number }) => `Made sign-in links for ${count} students`,
  'log.accepted': 'Accepted a finding',
  'log.reopened': 'Reopened a finding',
  'log.ruling': ({ team, instance }: { team: string; instance: string }) =>
    `Ruled on the run of "${team}" on ${instance}`,
  'log.make': ({ to }: { to: string }) => `Made the team "${to}"`,
  'log.join': ({ to }: { to: string }) => `Joined "${to}"`,
  'log.leave': ({ from }: { from: string }) => `Left "${from}"`,
  'log.rename': ({ from, to }: { from: string; to: string }) => `Renamed "${from}" to "${to}"`,
  'log.move': ({ student, from, to }: { student: string; from: string; to: string }) =>
    `Moved ${student}: ${from} → ${to}`,
  'log.add': ({ student, to }: { student: string; to: string }) => `Added ${student} to the class (${to})`,
  'log.remove': ({ student, from }: { student: string; from: string }) => `Removed ${student} from the class (${from})`,
  'log.reason': ({ reason }: { reason: string }) => `Reason: ${reason}`,
  'log.set': ({ name, after }: { name: string; after: string }) => `${name}: ${after}`,
  'log.changed': ({ name, before, after }: { name: string; before: string; after: string }) =>
    `${name}: ${before} → ${after}`,
  'log.now': ({ name, items }: { name: string; items: string }) => `${name}, now: ${items}`,
  'log.no-longer': ({ name, items }: { name: string; items: string }) => `${name}, no longer: ${items}`,
  'source.title': ({ id }: { id: number }) => `Source of upload ${id}`,
  'source.compare': 'Compare with',
  'source.same': 'The two uploads have the same source.',
  'source.key': ({ id, against }: { id: number; against: number }) =>
    `Lines with + are only in upload ${id}, and lines with − only in upload ${against}.`,
  'source.not-shown': 'This file is not text, or is too long to show. Download the upload to see it.',
  'setting.repeats': 'Runs on each instance',
  'setting.repeats.hint': 'The median counts. More runs even out luck, and take longer.',
  'review.level.decide': 'To decide',
  'review.level.note': 'Note',
  'review.level.accepted': 'Accepted',
  'review.see-overview': 'Deal with it on the overview',

  // Feedback pages

  'report.subtitle': ({ teams, instances, started }: { teams: number; instances: number; started: string }) =>
    `${plural(teams, 'team')} on ${plural(instances, 'instance')}, started ${started} UTC`,
  'report.provisional': 'Provisional, not grades:',
  'report.still-open': 'some runs are unfinished, so any score may still change.',
  'report.other-rules': ({ changes }: { changes: string[] }) => `TRIAL of other rules: ${changes.join('; ')}.`,
  'report.other-rule': ({ used, stored }: { used: string; stored: string }) =>
    `graded with ${used}, but the run's standings used ${stored}`,
  'report.judged-by': ({ version }: { version: string }) => `Judged by depot-judge ${version}`,
  'report.plan': 'plan',
  'report.answer': 'answer',
  'report.result': 'Result',
  'report.rank-of': ({ rank, teams }: { rank: number; teams: number }) => `${rank} of ${teams}`,
  'report.total': ({ outOf }: { outOf: string }) => `Total / ${outOf}`,
  'report.likely-rank': 'Likely rank',
  'report.likely-rank-means': 'Likely rank: where the team lands in 95% of tournaments on resampled instances.',
  'report.wins': 'Wins',
  'report.mean': ({ value }: { value: string }) => `Mean ${value}`,
  'report.gap': 'Gap',
  'report.gap-range': ({ least, most }: { least: string; most: string }) => `${least} to ${most}`,
  'report.slowest': 'Slowest',
  'report.failures': 'Failures',
  'report.failed': 'failed',
  'report.not-run': 'not run',
  'report.failure-count': ({ count, verdict }: { count: number; verdict: string }) => `${count} ${verdict}`,
  'report.late-only': 'late only',
  'report.unreadable': 'unreadable upload',
  'report.no-program': 'no program in the upload',
  'report.members': ({ members }: { members: string[] }) => `Members: ${members.join(', ')}`,
  'report.measure': ({ name, value }: { name: string; value: string }) => `${name}: ${value}`,
  'report.link': 'Link to this run',
  'report.bad-link': 'The link names a team or an instance that is not in this page.',
  'report.printed': 'What the program printed',
  'report.printed-nothing': 'The program printed nothing.',
  'report.empty-answer': 'The answer file is empty.',
  'report.replay-transcript': 'For a transcript of this run, play it again with depot-judge replay.',
  'report.final-round': 'These are the final instances, which alone give the grade.',
  'report.median-counts': ({ repeats }: { repeats: number }) =>
    `Each program ran ${repeats} times on each instance, and the median counts.`,
  'report.rank-changes': ({ changes }: { changes: string[] }) => `Note: ${changes.join('; ')}.`,
  'report.rank-change': ({ flags, teams }: { flags: string; teams: string }) =>
    `${flags} would change the rank of ${teams}`,
  'report.printed-secret': 'What the program printed is shown only on samples, since it may repeat a secret instance.',
  'report.printed-left-out': ({ path }: { path: string }) =>
    `What the program printed is not in this page. The run directory has it, as ${path}.`,
  'report.lost-time': ({ time }: { time: string }) =>
    `The machine was busy and took ${time} of this run's time, so its value may be worse than it should be.`,
  'report.needs-scripts': 'Open this file in a browser with JavaScript for the runs, maps and charts.',
  'report.rules': 'Rules and limits',
  'report.cpu-time': 'CPU time',
  'report.wall-time': 'Wall time',
  'report.spacing': 'Spacing',
  'report.strict': 'strict',
  'report.lenient': 'lenient',
  'report.scores': 'Scores',
  'report.scores-title': 'Score on each instance',
  'report.scores-hint': 'Click a cell to see its run, or move with the arrow keys and press Enter.',
  'report.teams': 'Teams',
  'report.instances': 'Instances',
  'report.block': ({ first, last, count }: { first: number; last: number; count: number }) =>
    `${first}–${last} of ${count}`,
  'report.of-top-score': 'of the top score on that instance',
  'report.points': 'points',
  'report.run': ({ team, instance }: { team: string; instance: string }) => `${team} on ${instance}`,
  'report.run-outcome': ({ run, verdict, points }: { run: string; verdict: string; points: string }) =>
    `${run}: ${verdict}, ${points} points`,
  'report.run-missing': ({ run }: { run: string }) => `${run}: not run`,
  'report.no-result': 'There is no result, so it counts 0.',
  'report.this-output': ({ output }: { output: string }) => `This ${output}`,
  'report.unbeaten-output': ({ output }: { output: string }) => `This ${output}, which none beats`,
  'report.best-output': ({ output, team }: { output: string; team: string }) => `The best ${output}, by ${team}`,
  'report.output-left-out': ({ output }: { output: string }) => `This ${output} is not in the page.`,
  'report.set-by': ({ name, value, teams }: { name: string; value: string; teams: string }) =>
    `${name} = ${value}, set by ${teams}`,
  'report.another-team': 'another team',
  'report.best-known': ({ value, best, gap }: { value: string; best: string; gap: string }) =>
    `The best known ${value} is ${best}; the gap is ${gap}`,
  'report.optimum': ({ best, gap }: { best: string; gap: string }) => `The optimum is ${best}; the gap is ${gap}`,
  'report.optimum-between': ({ best, limit, gap }: { best: string; limit: string; gap: string }) =>
    `The optimum lies between the best known ${best} and the bound ${limit}; the gap is ${gap}`,
  'report.violations': 'Violations',
  'report.more-violations': ({ more }: { more: number }) => `and ${more} more`,
  'report.compiler': 'Compiler output',
  'report.for-staff': 'Checker’s message to staff',
  'report.ignored-uploads': ({ uploads }: { uploads: string }) => `Ignored uploads: ${uploads}.`,
  'report.ignored-instances': ({ instances }: { instances: string }) =>
    `Instances ignored for all teams: ${instances}.`,
  'report.exception': ({ decision }: { decision: string }) => `Exception: ${decision}.`,
  'report.disqualified': 'Disqualified, so it scores 0 and moves nobody else.',
  'report.penalty': ({ penalty, points }: { penalty: string; points: string }) =>
    `A ${penalty} took ${points} off the total.`,
  'report.unconfined': ({ count }: { count: number }) =>
    `${plural(count, 'counted run was', 'counted runs were')} made outside the sandbox.`,
  'report.unenforced': ({ count, limits }: { count: number; limits: string }) =>
    `${plural(count, 'counted run was', 'counted runs were')} made with these limits not enforced: ${limits}.`,
  'report.texts-cut': ({ length }: { length: number }) =>
    `Output is cut to ${length} characters a run; the run directory has the rest.`,
  'report.maps-left-out': ({ count, plans, instances }: { count: number; plans: number; instances: number }) =>
    `${plural(count, 'run has', 'runs have')} no map or checker's findings: this page holds ${plural(plans, 'plan')} on ${plural(instances, 'instance')}.`,
  'report.maps-damaged': ({ count }: { count: number }) =>
    `${plural(count, 'run has', 'runs have')} no map or checker's findings: stored files are missing or altered. “depot-judge verify” names them.`,
  'report.pictures-failed': ({ count, cause }: { count: number; cause: string }) =>
    `${plural(count, 'run has', 'runs have')} no picture: ${cause}`,
  'report.drawing-failed': 'the drawing program failed.',
  'report.pictures-left-out': ({ count, held }: { count: number; held: number }) =>
    `${plural(count, 'run has', 'runs have')} no picture: this page holds ${held}.`,
  'report.more-maps': ({ omission }: { omission: string }) =>
    `${omission} “depot-judge report --team NAME” holds more of one team's.`,
  'report.more-pictures': ({ omission }: { omission: string }) =>
    `${omission} “depot-judge report” draws more than “run” does, and with --team all of one team’s.`,
  'arithmetic.no-result': 'there is no result, so it counts 0',
  'arithmetic.judge-error': 'the judge failed, so this run is still to be judged and counts 0 for now',
  'arithmetic.excluded': 'the team is disqualified, so the score is 0',
  'arithmetic.failure': 'the run failed, so the score is 0',
  'arithmetic.loss': ({ z }: { z: string }) => `z = ${z} is a loss, so the score is 0`,
  'arithmetic.no-baseline': ({ z }: { z: string }) =>
    `z = ${z}, but the baseline has no value here, so every team counts 0 for now`,
  'arithmetic.divides-by-zero': ({ formula }: { formula: string }) => `${formula} divides by zero`,
  'arithmetic.tie': ({ cause, weight, score }: { cause: string; weight: number; score: number }) =>
    `${cause}, so the tie rule${weight === 1 ? '' : `, at a weight of ${weight},`} gives ${score}`,
  'arithmetic.condition': ({ test, holds }: { test: string; holds: boolean }) =>
    `${test} is ${holds ? 'true' : 'false'}`,
  'arithmetic.branch': ({ conditions, working }: { conditions: string[]; working: string }) =>
    `${conditions.join(' and ')}, so ${working}`,
  'arithmetic.constant': ({ score }: { score: string }) => `the score is ${score}`,
  'arithmetic.not-beaten': ({ z, baseline, working }: { z: string; baseline: string; working: string }) =>
    `z = ${z} does not beat the baseline's ${baseline}; ${working}`,
  'arithmetic.weighted': ({ weight, formula, score }: { weight: number; formula: string; score: string }) =>
    `weight ${weight} × (${formula}) = ${score}`,
  'rules.default-formula': ({ formula, value, objective }: { formula: string; value: string; objective: Objective }) =>
    `An instance scores ${formula}, where z is the team's ${value} and z0 and z1 are the ${objective === 'max' ? 'lowest and highest' : 'highest and lowest'} of all teams.`,
  'rules.formula': ({ formula, value, objective }: { formula: string; value: string; objective: Objective }) =>
    `An instance scores ${formula}, where z is the team's ${value} and the ${objective === 'max' ? 'highest' : 'lowest'} is best.`,
  'rules.failure': 'A failed run scores 0.',
  'rules.failure-or-loss': ({ worst, floor }: { worst: string; floor: 'feasible' | 'nonnegative' }) =>
    `A failed run or a loss scores 0; a loss ${floor === 'feasible' ? 'can' : 'cannot'} set ${worst} (--floor ${floor}).`,
  'rules.default-tie': ({ tie }: { tie: number }) => `Where z1 = z0 the score is ${tie} (--tie ${tie}).`,
  'rules.tie': ({ tie }: { tie: number }) => `Where the formula divides by zero the score is ${tie} (--tie ${tie}).`,
  'rules.full-marks.given': ({ points }: { points: number }) =>
    `Full marks on an instance are ${points} (--full-marks).`,
  'rules.full-marks.best': ({ points }: { points: number }) =>
    `Full marks on an instance are ${points}, which the formula gives the best team.`,
  'rules.full-marks.baseline': ({ points }: { points: number }) =>
    `Full marks on an instance are taken to be ${points}, the score for matching the baseline; more is a bonus. Set --full-marks otherwise.`,
  'rules.full-marks.highest':
    'The formula has no fixed full marks, so each instance is out of the highest score on it. Set --full-marks otherwise.',
  'gap.meaning': ({ target, known, all, failures }: { target: string; known: number; all: number; failures: string }) =>
    `Gap: mean shortfall from ${target}${known < all ? ` over the ${known} of ${all} instances that have one` : ''}, ${failures}.`,
  'gap.best-known': 'the best known value',
  'gap.bound': ({ objective }: { objective: Objective }) => `the ${objective === 'max' ? 'upper' : 'lower'} bound`,
  'gap.failure-or-loss': 'a failed run or a loss counting 100%',
  'gap.failure': 'a failed run counting 100%, on top of the worst valid gap where that is over 100%',
  'gap.proven': ({ meaning, proven, known }: { meaning: string; proven: number; known: number }) =>
    `${meaning} The bound is the proven optimum on ${proven} of ${known}.${proven < known ? ' Elsewhere the gap is a range, from the best plan known to the bound.' : ''}`,
  'map.revenue': 'Revenue',
  'map.shipping': '− Shipping',
  'map.centre-cost': '− Centre cost',
  'map.store-cost': '− Store cost',
  'map.label': ({ summary }: { summary: string }) => `Map of a plan: ${summary}`,
  'map.summary': ({
    opened,
    centres,
    built,
    stores,
    shipments,
  }: {
    opened: number;
    centres: number;
    built: number;
    stores: number;
    shipments: string;
  }) => `${opened} of ${plural(centres, 'centre')}, ${built} of ${plural(stores, 'store')}, ${shipments}`,
  'map.shipments': ({ drawn, all }: { drawn: number; all: number }) =>
    drawn < all ? `largest ${drawn} of ${all} shipments` : plural(all, 'shipment'),
  'map.store': ({ id, isBuilt, demand }: { id: number; isBuilt: boolean; demand: number }) =>
    `Store ${id}: ${isBuilt ? 'built' : 'skipped'}, demand ${demand}`,
  'map.centre': ({ id, isOpened, load, capacity }: { id: number; isOpened: boolean; load: string; capacity: string }) =>
    `Centre ${id}: ${isOpened ? 'opened' : 'closed'}, ships ${load} of ${capacity}`,
  'map.opened-centre': 'centre, filled by load',
  'map.closed-centre': 'closed centre',
  'map.built-store': 'built store',
  'map.skipped-store': 'skipped store',
  'map.shipment': 'shipment',
  'report.on': 'on',
  'report.feedback-for': 'Feedback for ',
  'report.results-of': 'Results of ',
  'charts.title': 'Strengths and weaknesses',
  'charts.bound': 'bound',
  'charts.best-known': 'best known',
  'charts.best-output': ({ output }: { output: string }) => `best ${output}`,
  'charts.gap-against-time': ({ isMean, target }: { isMean: boolean; target: string }) =>
    `${isMean ? 'Mean gap' : 'Gap'} to the ${target} against time`,
  'charts.gap-by': ({ feature }: { feature: string }) => `Gap by ${feature}`,
  'charts.gap-by-size': ({ size }: { size: string }) => `Gap by size${size && ` (${size})`}`,
  'charts.others': 'Grey: the others. Select one to feature it.',
  'charts.gap-axis': 'Mean gap to the best known',
  'charts.time-axis': 'CPU time in ms (dashed: the limit)',
  'charts.gap-in-time': ({ gap, time }: { gap: string; time: string }) => `${gap} in ${time}`,
  'charts.group-by': 'Group by',
  'charts.count': 'Count',
  'charts.every-instance': 'every instance',
  'charts.only': ({ feature, group }: { feature: string; group: string }) => `only ${feature} ${group}`,
  'charts.feature.family': 'family',
  'charts.feature.centres': 'centres',
  'charts.feature.stores': 'stores',
  'charts.loses-most': ({ team }: { team: string }) => `Where ${team} loses most`,
  'charts.worst': 'Worst instances',
  'charts.own-value': ({ value }: { value: string }) => `Its ${value}`,
  'charts.best-known-column': 'Best known',
  'arithmetic.skipped': 'the run was left out, so the score is 0',
  'arithmetic.group-share': ({ z, score }: { z: string | null; score: string }) =>
    `${z === null ? 'the run failed' : `z = ${z}`}; its share of its group's points is ${score}`,
  'rules.full-marks.known': ({ points }: { points: number }) =>
    `Full marks on an instance are ${points}, which the formula gives for the best known value.`,
  'rules.full-marks.groups':
    "The package's own groups give the points, and an instance's points are its share of its group's.",
  'report.repeats': ({ values }: { values: string[] }) => `The median of these repeats counts: ${values.join('; ')}.`,
};

type Words<Name extends string> = Record<Name, string>;
type Counts<Name extends string> = Record<Name, number>;

const BEST = { max: 'highest', min: 'lowest' };

/** What only the server tells staff. The build keeps these out of students' pages and feedback. */
export const staff = {
  // Parts of findings

  'part.on': ({ instance, more }: { instance: string; more: number }) =>
    `On ${instance}${more > 0 ? ` (and ${plural(more, 'more instance')})` : ''}`,
  'part.points': ({ count }: Counts<'count'>) => plural(count, 'point'),
  'part.earns': ({ team, points, value }: Words<'team' | 'points' | 'value'>) => `${team} gets ${points} for ${value}`,
  'part.quoted': ({ text }: Words<'text'>) => `"${shortLine(text)}"`,
  'part.failure': ({ verdict, reason }: Words<'verdict' | 'reason'>) => `${verdict}: ${reason}`,
  'part.sentences': ({ items }: { items: string[] }) => items.join(' '),
  'part.link': ({ text }: Words<'text' | 'address'>) => text,

  // The steps of a remedy. Each is a clause that tells the reader to do something.

  'step.run': ({ command }: Words<'command'>) => `run ${command}`,
  'step.restart': ({ command }: Words<'command'>) => `restart the server with ${command} and its usual flags`,
  'step.add-line': ({ line, step }: Words<'line' | 'step'>) => `add \`${line}\` to tournament.yaml and ${step}`,
  'step.change-exception': ({ name, team }: Words<'name' | 'team'>) => `change "${name}" in the exception of ${team}`,
  'step.wait-or-run': ({ command }: Words<'command'>) => `wait for the server, or once it has stopped run ${command}`,
  'step.upload-again': 'have the team upload it again',
  'step.put-program': ({ team, step }: Words<'team' | 'step'>) => `put its files in a folder named ${team} and ${step}`,
  'step.press': ({ name, page }: Words<'name' | 'page'>) => `press “${name}” on ${page}`,
  'step.tick': ({ name, page }: Words<'name' | 'page'>) => `tick “${name}” on ${page}`,
  'step.set': ({ name, value, page }: Words<'name' | 'value' | 'page'>) => `set “${name}” to ${value} on ${page}`,
  'step.change': ({ name, page }: Words<'name' | 'page'>) => `change “${name}” on ${page}`,
  'step.rule': ({ form, choice, instances, page }: Words<'form' | 'choice' | 'instances' | 'page'>) =>
    `choose “${choice}” for ${instances} under “${form}” on ${page}`,
  'step.load-roster': ({ page }: Words<'page'>) => `load it on ${page}`,
  'step.open': ({ page }: Words<'page'>) => `open ${page}`,
  'step.wait': ({ page }: Words<'page'>) => `wait for the queue on ${page}`,
  'step.as-instructor': ({ step }: Words<'step'>) => `${step} (instructors only)`,
  'page.named': ({ title }: Words<'title'>) => `the ${title} page`,
  'page.team': ({ team }: Words<'team'>) => `the page of ${team}`,
  'page.marking': ({ team }: Words<'team'>) => `the marking page of ${team}`,
  'page.run': ({ team, instance }: Words<'team' | 'instance'>) => `the run of ${team} on ${instance}`,

  // Findings: every run is judged

  'finding.judge-error': ({ teams, instances, cause }: Words<'teams' | 'instances' | 'cause'>) =>
    `${teams} could not be judged on ${instances}: ${cause}. No score is final until that is settled.`,
  'remedy.judge-error': ({ retry, rule }: Words<'retry' | 'rule'>) =>
    `To try again, ${retry}. If the team's output is at fault, ${rule}.`,
  'remedy.checker-error': ({ reload, rule }: Words<'reload' | 'rule'>) =>
    `Fix the checker and ${reload}. If the team's output is at fault, ${rule}.`,
  'finding.runs-missing': ({ count, teams }: { count: number; teams: string }) =>
    `${plural(count, 'run')} of ${teams} ${count === 1 ? 'has' : 'have'} not been made, so no score is final.`,
  'remedy.runs-missing': ({ step }: Words<'step'>) => `To finish the judging, ${step}.`,
  'finding.grader-error': ({ teams, group, cause }: Words<'teams' | 'group' | 'cause'>) =>
    `${teams} could not be graded in ${group}: ${cause}. No score is final until that is settled.`,
  'finding.grader-not-asked': 'the grader has not been asked yet',
  'remedy.grader-error': ({ step }: Words<'step'>) => `Fix the grader and ${step}.`,
  'finding.baseline-failed': ({ instances }: Words<'instances'>) =>
    `The baseline has no value on ${instances}, so every team counts 0 there.`,
  'remedy.baseline-failed': ({ regrade, ignore }: Words<'regrade' | 'ignore'>) =>
    `Fix it and ${regrade}, or ${ignore}.`,
  'finding.teams-left-out': ({ count, teams }: { count: number; teams: string }) =>
    `The line-up leaves out ${plural(count, 'team')} of the class with a stored upload: ${teams}. They have no grade.`,
  'remedy.teams-left-out': ({ step }: Words<'step'>) => `To bring them back, ${step}.`,
  'finding.ruling': ({ by, team, as, instances, reason }: Words<'by' | 'team' | 'as' | 'instances' | 'reason'>) =>
    `${by} ruled that ${team} counts as ${as} on ${instances} (${reason}).`,
  'finding.ruling.value': ({ value }: Words<'value'>) => `the value ${value}`,
  'finding.ruling-outdated': ({ before, after }: Words<'before' | 'after'>) =>
    `Since then the judge's verdict has changed from ${before} to ${after}.`,
  'remedy.ruling': ({ step }: Words<'step'>) => `To take that back, ${step}.`,
  'remedy.unenforced': ({ doctor, step }: Words<'doctor' | 'step'>) =>
    `${doctor} tells what this machine lacks. To make those runs again, ${step}.`,
  'finding.disturbed-runs': ({ count, teams, isClass }: { count: number; teams: string; isClass: boolean }) =>
    `The machine was busy, and ${plural(count, 'run')} of ${teams} lost time to other work, so ${isClass ? 'their points' : 'the results'} may be too low.`,
  'finding.disturbed-runs.waited': ({ instance, team, wait, cpu }: Words<'instance' | 'team' | 'wait' | 'cpu'>) =>
    `On ${instance}, ${team} waited ${wait} ms for a core and computed for ${cpu} ms.`,
  'finding.disturbed-runs.unmeasured':
    'This machine cannot measure how much, and the time-outs have not been repeated.',
  'remedy.disturbed-runs': ({ step }: Words<'step'>) =>
    `When the machine is quiet, ${step}. It repeats only these runs.`,
  'remedy.disturbed-runs.served': ({ step }: Words<'step'>) =>
    `The server repeats them when a core is free. If this stays, stop other work on the machine and ${step}.`,
  'finding.varying-results': ({ teams }: Words<'teams'>) => `The results of ${teams} vary from run to run.`,
  'finding.varying-results.example': ({
    instance,
    team,
    counted,
    other,
  }: Words<'instance' | 'team' | 'counted' | 'other'>) =>
    `On ${instance}, ${team} counts with ${counted}, and a repeat gave ${other}.`,
  'finding.varying-results.no-value': 'no value',
  'finding.varying-results.tally': ({ differing, all }: Counts<'differing' | 'all'>) =>
    `${differing} of ${plural(all, 'repeat')} differed`,
  'finding.varying-results.team': ({ team, tally }: Words<'team' | 'tally'>) => `For ${team}, ${tally}.`,
  'finding.varying-results.move': ({ points, team, tally }: Words<'points' | 'team' | 'tally'>) =>
    `${points} for ${team} (${tally})`,
  'finding.varying-results.moves': ({ moves }: { moves: string[] }) =>
    `One more run of every instance would typically move a total by about ${moves.join(', ')}.`,
  'remedy.varying-results': ({ step }: Words<'step'>) => `To count the median of several runs, ${step}.`,
  'remedy.varying-results.more': ({ repeats, step }: { repeats: number; step: string }) =>
    `The median of ${repeats} runs counts, which is steadier than one run. To steady it further, ${step}.`,

  // Findings: every zero is the team's own

  'finding.missing-library': ({ library, teams }: Words<'library' | 'teams'>) =>
    `${library} is neither on this machine nor in the upload, so ${teams} could not run and got 0.`,
  'remedy.missing-library': ({ library, step }: Words<'library' | 'step'>) =>
    `If the course allows ${library}, install it for all users or add it to the uploads, and ${step}.`,
  'finding.newer-standard': ({ teams }: Words<'teams'>) =>
    `${teams} used C++20 or later, which the compiler is not told to accept, and got 0.`,
  'remedy.newer-standard': ({ step }: Words<'step'>) => `If the course allows it, ${step}.`,
  'finding.python-2': ({ teams }: Words<'teams'>) => `${teams} wrote Python 2, which was run as Python 3, and got 0.`,
  'remedy.python-2': ({ team, step }: Words<'team' | 'step'>) =>
    `If the course allows it, have the code of ${team} converted to Python 3, and ${step}.`,
  'finding.section-folder': ({ team, files }: Words<'team' | 'files'>) =>
    `${team} is graded as one team, but may be a section: ${files} in it did not play. Whoever sent those has no grade.`,
  'remedy.section-folder': ({ step }: Words<'step'>) =>
    `If so, put every team's upload directly in one folder and ${step}.`,
  'finding.shared-failure': ({ count, all, teams, failure }: Counts<'count' | 'all'> & Words<'teams' | 'failure'>) =>
    `${count} of ${all} teams (${teams}) get 0 on all or most instances, as with ${failure}. The cause may not be their own.`,
  'remedy.shared-failure': ({ step }: Words<'step'>) => `To see one, ${step}.`,
  'remedy.shared-failure.limit': ({ limit, step }: { limit: number; step: string }) =>
    `If the statement allows more than ${limit}, give that limit. For example, ${step}.`,
  'remedy.shared-failure.file': ({ step }: Words<'step'>) =>
    `If the course promised that file, add it to each upload and ${step}.`,
  'remedy.shared-failure.compiler': ({ step }: Words<'step'>) =>
    `If the course used another compiler or other flags, ${step}.`,
  'remedy.shared-failure.spacing': ({ step }: Words<'step'>) => `To allow any spacing, ${step}.`,
  'remedy.shared-failure.problem': ({ step }: Words<'step'>) =>
    `If the instances or the checker differ from the statement, fix them and ${step}.`,
  'remedy.shared-failure.instances': ({ step }: Words<'step'>) =>
    `If the instances differ from the statement, fix them and ${step}.`,
  'finding.guessed-main.tie': ({ team, others }: Words<'team' | 'others'>) =>
    `${team} gets 0, because any of ${others} could be its program.`,
  'finding.guessed-main.second': ({ team, main, first }: Words<'team' | 'main' | 'first'>) =>
    `${team} is graded on ${main}, because ${first}, which looked more like its program, fails everywhere. If that one is meant, the team has 0.`,
  'finding.guessed-main.fails': ({ team, main, others }: Words<'team' | 'main' | 'others'>) =>
    `${team} gets 0 with ${main} as its program, which is a guess: it also handed in ${others}.`,
  'remedy.guessed-main': ({ step }: Words<'step'>) => `To say which is meant, ${step}.`,
  'finding.newer-version': ({ team, main, file }: Words<'team' | 'main' | 'file'>) =>
    `${team} is graded on ${main}, but ${file} in its upload may be a later version.`,
  'remedy.if-so': ({ step }: Words<'step'>) => `If so, ${step}.`,
  'finding.damaged-download': ({ team, file, kind }: Words<'team' | 'file'> & { kind: 'lfs' | 'html' }) =>
    `${team} gets 0, and its ${file} is ${kind === 'lfs' ? 'a pointer into Git LFS' : 'a web page'}, not a program.`,
  'remedy.damaged-download': ({ step }: Words<'step'>) => `If the course site has the real file, ${step}.`,
  'finding.guessed-encoding': ({ team, file, encoding, reason }: Words<'team' | 'file' | 'encoding' | 'reason'>) =>
    `${file} of ${team} was read as ${encoding}, which is a guess, and the team gets 0: ${reason}.`,
  'remedy.guessed-encoding': ({ step }: Words<'step'>) =>
    `If it is in another encoding, save it as UTF-8, and ${step}.`,
  'finding.file-left-out': ({ team, instances, cause }: Words<'team' | 'instances' | 'cause'>) =>
    `${team} gets 0 on ${instances}, and ${cause}.`,
  'finding.file-left-out.everywhere': 'every instance',
  'finding.file-left-out.unreadable': ({ reason }: Words<'reason'>) => `its upload could not be read: ${reason}`,
  'finding.file-left-out.wanted': ({ file }: Words<'file'>) =>
    `its program could not find ${file}, which is in its upload`,
  'finding.file-left-out.pasted': ({ file }: Words<'file'>) =>
    `its upload holds no program, but its code may be pasted into ${file}`,
  'finding.file-left-out.unused': ({ file, reason }: Words<'file' | 'reason'>) =>
    `${file} in its upload was not used (${reason})`,
  'remedy.file-left-out': ({ upload, step }: Words<'upload' | 'step'>) =>
    `Open ${upload}. If the team is not at fault, ${step}.`,
  'finding.answer-left-out': ({ team, instances, files }: Words<'team' | 'instances' | 'files'>) =>
    `${team} handed in ${files}, which could not be used, and may hold its answer to ${instances}.`,
  'remedy.answer-left-out': ({ step }: Words<'step'>) =>
    `If that is the answer, name it after its instance and ${step}.`,
  'remedy.answer-left-out.served': 'If that is the answer, have the team upload it under the name of its instance.',
  'finding.skipped-file': ({ files, reason }: Words<'files' | 'reason'>) =>
    `${files} in the download was skipped (${reason}), and whoever sent it has no grade.`,
  'finding.skipped-file.teams': ({ files, reason, teams }: Words<'files' | 'reason' | 'teams'>) =>
    `${files} in the download was skipped (${reason}), and ${teams} got 0 for no upload.`,
  'remedy.skipped-file': ({ regrade, ignore }: Words<'regrade' | 'ignore'>) =>
    `If it is a program, name it after its team, add its language or list it in the log, and ${regrade}. If not, ${ignore}.`,
  'finding.ambiguous-ignore': ({ entry, uploads, instances }: Words<'entry' | 'uploads' | 'instances'>) =>
    `"${entry}" under "ignore" leaves out both uploads (${uploads}) and instances (${instances}).`,
  'remedy.ambiguous-ignore': ({ step }: Words<'step'>) =>
    `If only one is meant, write its folder and extension too in tournament.yaml, and ${step}.`,
  'finding.upload-ignored': ({ team, uploads }: Words<'team' | 'uploads'>) =>
    `${team} gets 0 because "ignore" leaves out its upload, ${uploads}.`,
  'remedy.upload-ignored': ({ patterns, step }: Words<'patterns' | 'step'>) =>
    `If that is not meant, narrow \`ignore: [${patterns}]\` in tournament.yaml and ${step}.`,
  'finding.earlier-upload': ({ team, last, earlier }: Words<'team' | 'last' | 'earlier'>) =>
    `The last upload of ${team}, ${last}, fails everywhere, so the team gets 0. It replaced ${earlier}.`,
  'finding.earlier-upload.favour': ({ team, last, earlier }: Words<'team' | 'last' | 'earlier'>) =>
    `The last upload of ${team}, ${last}, counts only through an exception, and fails everywhere, so the team gets 0. It replaced ${earlier}.`,
  'finding.earlier-upload.unmeant': ({ team, last, earlier }: Words<'team' | 'last' | 'earlier'>) =>
    `The last upload of ${team}, ${last}, may not be meant as its program, and fails everywhere, so the team gets 0. It replaced ${earlier}.`,
  'remedy.earlier-upload': ({ step }: Words<'step'>) => `To count the earlier one, ${step}.`,

  // Findings: the checker tells good from bad

  'finding.rejection-as-value': ({ on, teams, value, remark }: Words<'on' | 'teams' | 'value' | 'remark'>) =>
    `${on} the checker gave ${teams} the value ${value}${remark && ` and said ${remark}`}, which may mean that it rejected the output.`,
  'finding.rejection-as-value.effect': ({ isBest, points }: { isBest: boolean; points: string }) =>
    `It counts as valid, is the ${isBest ? 'best' : 'worst'} value, and gets ${points}.`,
  'remedy.rejection-as-value': ({ value, step }: Words<'value' | 'step'>) =>
    `If ${value} means rejected, add \`invalid: ${value}\` to assignment.yaml and ${step}.`,
  'finding.junk-accepted': ({ on, team, oddity }: Words<'on' | 'team' | 'oddity'>) =>
    `${on} the checker accepted the output of ${team}, which ${oddity}.`,
  'finding.junk-accepted.effect': ({ value, isBest, points }: Words<'value' | 'points'> & { isBest: boolean }) =>
    `It has the value ${value}${isBest ? ', the best of all,' : ''} and gets ${points}.`,
  'finding.junk-accepted.empty': 'is empty',
  'finding.junk-accepted.no-number': ({ start }: Words<'start'>) => `holds no number (${start})`,
  'finding.junk-accepted.other-words': ({ usual }: Counts<'usual'>) =>
    `is not an ordering of the ${usual} words that the other teams' outputs all hold`,
  'finding.junk-accepted.short': ({ words, usual }: Counts<'words' | 'usual'>) =>
    `has ${words} words where the other teams' have ${usual}`,
  'remedy.junk-accepted': ({ doctor, reload, rule }: Words<'doctor' | 'reload' | 'rule'>) =>
    `Fix the checker (${doctor} tries it on junk) and ${reload}. Or, to fail this team's runs, ${rule}.`,
  'finding.constant-value': ({ instance, count, value }: Words<'instance' | 'value'> & Counts<'count'>) =>
    `No instance has two different values, though the outputs differ: on ${instance}, ${plural(count, 'team')} all have ${value}. So all get the same points.`,
  'remedy.constant-value': ({ step }: Words<'step'>) =>
    `See that the checker reads the team's output, and not the answer or the instance. Then ${step}.`,
  'finding.outlier': ({ on, team, value, next }: Words<'on' | 'team' | 'value' | 'next'>) =>
    `${on} ${team} has the value ${value}, and the nearest other is ${next}.`,
  'finding.outlier.worst': 'As the worst value, it lifts everyone else to nearly full marks.',
  'finding.outlier.best': "As the best value, it pushes down everyone else's grade.",
  'finding.outlier.own': 'It earns points for that.',
  'remedy.outlier': ({ look, rule }: Words<'look' | 'rule'>) =>
    `To see its output, ${look}. If it should not count, fix the checker, or ${rule}.`,
  'finding.best-known-beaten': ({ on, team, value, known }: Words<'on' | 'team' | 'value' | 'known'>) =>
    `${on} ${team} has ${value}, which beats the best known value, ${known}. If the checker or the objective is wrong, so are the points.`,
  'remedy.best-known-beaten': ({ look, reload }: Words<'look' | 'reload'>) =>
    `To see the output, ${look}. Fix "objective", the checker or "best-known" in assignment.yaml, and ${reload}.`,
  'finding.wrong-direction': ({ objective, value }: { objective: Objective; value: string }) =>
    `The ${BEST[objective]} ${value} counts as best. If that is not meant, the worst team is ranked first.`,
  'finding.baseline-wins':
    'No team beats the baseline on any instance, and most are far behind it. If it is a simple program, the worst team is ranked first.',
  'remedy.other-objective': ({ objective, step }: { objective: Objective; step: string }) =>
    `If the ${BEST[objective]} value is best, write \`objective: ${objective}\` in assignment.yaml and ${step}.`,

  // Findings: a better value never earns less

  'finding.worse-earns-more': ({ on, worse, better }: Words<'on' | 'worse' | 'better'>) =>
    `${on} the formula gives a worse value more points than a better one: ${worse}, and ${better}.`,
  'remedy.worse-earns-more': ({ objective, step }: { objective: Objective; step: string }) =>
    `Check that the objective is ${objective}, and fix the formula. For a safe one, ${step}.`,
  'finding.below-failure': ({ on, team, points, value }: Words<'on' | 'team' | 'points' | 'value'>) =>
    `${on} ${team} gets ${points} for the valid value ${value}, where a crash would get 0.`,
  'remedy.below-failure': ({ step }: Words<'step'>) => `To stop the formula at 0, ${step}.`,
  'finding.baseline-unbeaten': ({ on, earns, baseline }: Words<'on' | 'earns' | 'baseline'>) =>
    `${on} ${earns}, which loses to the baseline's ${baseline}. Matching the baseline would earn less.`,
  'remedy.baseline-unbeaten': ({ step }: Words<'step'>) => `To give points only for beating it, ${step}.`,
  'finding.division-by-zero': ({ on, earns, best }: Words<'on' | 'earns' | 'best'>) =>
    `${on} the formula divides by zero, so ${earns}, though the best value is ${best}.`,
  'remedy.division-by-zero': ({ step }: Words<'step'>) =>
    `For a formula that divides by zero only when all values are equal, ${step}.`,
  'finding.best-is-zero': ({ on, leader, value, team }: Words<'on' | 'leader' | 'value' | 'team'>) =>
    `${on} the best value is 0, by ${leader}, so the formula gives every other valid value 0 points, even the ${value} of ${team}.`,
  'remedy.best-is-zero': ({ step }: Words<'step'>) =>
    `If 0 is a real value, use a formula that is no ratio to it: ${step}.`,
  'finding.flat-points': ({ points }: Words<'points'>) => `Every valid output gets ${points}, whatever its value.`,
  'remedy.flat-points': ({ step }: Words<'step'>) => `If that is not meant, fix the formula. For a safe one, ${step}.`,
  'remedy.flat-points.tie': ({ step }: Words<'step'>) => `If equal values should earn full marks, ${step}.`,
  'finding.groups-not-applied': ({ instances }: Words<'instances'>) =>
    `The package's groups have no place for ${instances}, so they are not applied and the values are simply added up.`,
  'remedy.groups-not-applied': ({ step }: Words<'step'>) => `To play its own test cases, ${step}.`,
  'finding.full-marks': ({ given, points, percent }: Counts<'given' | 'percent'> & Words<'points'>) =>
    `Full marks on an instance are set to ${given}, but the formula gives the best team ${points}. So the best possible grade is ${percent}% of the program's points.`,
  'remedy.full-marks': ({ step }: Words<'step'>) => `To make them agree, ${step}.`,
  'finding.above-full-marks': ({ count, team, points, outOf }: Counts<'count' | 'outOf'> & Words<'team' | 'points'>) =>
    `${plural(count, 'team is', 'teams are')} above full marks: ${team} has ${points} out of ${outOf}.`,
  'remedy.above-full-marks': ({ step }: Words<'step'>) =>
    `If no bonus is meant, give \`--full-marks\`, or cap the formula: ${step}.`,
  'finding.dominant-instance': ({ instance, percent, others }: Words<'instance'> & Counts<'percent' | 'others'>) =>
    `${instance} is worth ${percent}% of all the points, so the other ${others} instances hardly count.`,
  'remedy.dominant-instance': ({ step }: Words<'step'>) => `To give each instance the same weight, ${step}.`,

  // Findings: every instance counts once

  'finding.unsolved-instance': ({ solved, instances, failure }: Counts<'solved'> & Words<'instances' | 'failure'>) =>
    `${solved === 0 ? 'Every team fails' : `All but ${plural(solved, 'team')} fail`} on ${instances}, most often with ${failure}.`,
  'finding.unsolved-instance.zero': 'They get 0 there.',
  'finding.unsolved-instance.dropped':
    'The formula has no fixed full marks, so such an instance is out of 0, and failing it costs nothing.',
  'remedy.unsolved-instance': ({ step }: Words<'step'>) => `If the file is damaged or unfair, ${step}.`,
  'remedy.unsolved-instance.keep': ({ step }: Words<'step'>) => `To keep it in the total, ${step}.`,
  'finding.repeated-instance': ({ instances, count }: { instances: string; count: number }) =>
    `${instances} are the same instance, so it counts ${count} times in every total.`,
  'remedy.repeated-instance': ({ step }: Words<'step'>) => `To count it once, ${step}.`,
  'finding.empty-instance': ({ instances }: Words<'instances'>) =>
    `There is nothing in ${instances}, which counts in every total like any other instance.`,
  'remedy.leave-out': ({ step }: Words<'step'>) => `To leave it out, ${step}.`,
  'finding.unused-weight': ({ pattern }: Words<'pattern'>) =>
    `"${pattern}" under "weights" fits none of these instances, so it changes nothing.`,
  'finding.unused-weight.live': ({ pattern }: Words<'pattern'>) =>
    `"${pattern}" under "weights" fits no final instance, so it changes no grade.`,
  'remedy.unused-weight': ({ step }: Words<'step'>) =>
    `If it should, write the right "weights" in tournament.yaml and ${step}.`,
  'finding.instances-ignored': ({ instances }: Words<'instances'>) =>
    `Nobody is graded on the instances ignored: ${instances}.`,
  'remedy.instances-ignored': ({ step }: Words<'step'>) =>
    `To count them, take them out of "ignore" in tournament.yaml and ${step}.`,

  // Findings: the course's rules do what was meant

  'finding.many-late': ({ count, all, deadline, by }: Counts<'count' | 'all'> & Words<'deadline' | 'by'>) =>
    `${count} of ${all} teams made their last upload after ${deadline}${by}.`,
  'finding.many-late.effect': ({ count }: Counts<'count'>) =>
    `${plural(count, 'team gets', 'teams get')} 0 for it, and any others are graded on older work.`,
  'finding.many-late.deadline': ({ deadline, zone }: Words<'deadline' | 'zone'>) =>
    `the deadline, ${deadline}${zone && ` in ${zone}`}`,
  'finding.many-late.site-deadline': "the course site's deadline",
  'finding.many-late.by': ({ count, unit, isMost }: { count: number; unit: 'minute' | 'hour'; isMost: boolean }) =>
    `, by ${isMost ? 'up to ' : ''}${plural(count, unit)}`,
  'remedy.many-late': ({ deadline, zone }: Words<'deadline' | 'zone'>) =>
    `If the date is wrong, ${deadline}. If the time zone is, ${zone}.`,
  'remedy.many-late.allow': ({ step }: Words<'step'>) => `To count a team's late upload, ${step}.`,
  'finding.late-only': ({ team, by }: Words<'team' | 'by'>) =>
    `${team} gets 0 because it uploaded only after the deadline${by}.`,
  'finding.unused-extension': ({ team, deadline, upload }: Words<'team' | 'deadline' | 'upload'>) =>
    `The extension of ${team}, to ${deadline}, gives it no more time than the class has. Its upload ${upload} is late, and does not count.`,
  'remedy.unused-extension': ({ step }: Words<'step'>) => `If the date is mistyped, ${step}.`,
  'finding.barely-late': ({ team, deadline, hasOlder }: Words<'team' | 'deadline'> & { hasOlder: boolean }) =>
    `${team} uploaded within the minute of the deadline, ${deadline}, which is counted as late. So it ${hasOlder ? 'is graded on an older upload' : 'gets 0'}.`,
  'remedy.count-upload': ({ step }: Words<'step'>) => `To count that upload, ${step}.`,
  'finding.attempt-not-downloaded': ({ count }: Counts<'count'>) =>
    `${plural(count, 'team has', 'teams have')} a late attempt that does not count. The download holds only a student's current attempt, so one that came on time may be missing.`,
  'finding.attempt-not-downloaded.zero': ({ teams }: { teams: string[] }) =>
    `${teams.join(', ')} ${teams.length === 1 ? 'gets' : 'get'} 0.`,
  'finding.attempt-not-downloaded.other': ({ teams }: { teams: string[] }) =>
    `${teams.join(', ')} ${teams.length === 1 ? 'is' : 'are'} graded on another upload.`,
  'remedy.attempt-not-downloaded': ({ team, replace, allow }: Words<'team' | 'replace' | 'allow'>) =>
    `Look at the attempts on the course site, and accept this if none was on time. If ${team} had one on time, ${replace}. To count its late one, ${allow}.`,
  'remedy.attempt-not-downloaded.others': 'Do likewise for any of the others.',
  'finding.distant-deadline': ({ last, deadline }: Words<'last' | 'deadline'>) =>
    `The last upload is read as ${last}, so long before the deadline, ${deadline}, that every late upload would count.`,
  'remedy.distant-deadline': ({ step }: Words<'step'>) =>
    `If the year is wrong, ${step}. If the dates were misread, give the download again with \`--date-order\`.`,
  'finding.no-upload': ({ count, all, teams }: Counts<'count' | 'all'> & Words<'teams'>) =>
    `${count} of ${all} teams got 0 for handing nothing in: ${teams}.`,
  'remedy.no-upload': ({ step }: Words<'step'>) => `If the roster or the download is not this class's latest, ${step}.`,
  'remedy.no-upload.served': ({ step }: Words<'step'>) =>
    `If the roster is not this class's latest, correct it and ${step}.`,
  'finding.no-team': ({ students }: { students: string[] }) =>
    `The deadline has passed, and ${plural(students.length, 'student has', 'students have')} no team, and so a blank program score and no total: ${students.join(', ')}.`,
  'remedy.no-team': ({ page }: Words<'page'>) =>
    `On ${page}, move whoever worked with a team into it, and remove whoever has left the course. To give someone a 0, move them into a new team of their own.`,
  'finding.sender-not-in-team': ({ team, upload, sender, other }: Words<'team' | 'upload' | 'sender' | 'other'>) =>
    `${team} is graded on ${upload}, sent by ${sender}, who is ${other ? `in ${other}` : 'not'} on the roster.`,
  'remedy.sender-not-in-team': ({ reload, ignore }: Words<'reload' | 'ignore'>) =>
    `Correct the roster and ${reload}, or ${ignore}.`,
  'finding.split-team': ({ team, other }: Words<'team' | 'other'>) =>
    `"${team}" gets 0 for no upload, but may be the team "${other}", spelt another way on the roster.`,
  'remedy.split-team': ({ step }: Words<'step'>) => `If so, correct the roster and ${step}.`,
  'finding.merged-groups': ({ teams }: Words<'teams'>) =>
    `${teams} may each be several groups with one name, in different sections. Only one upload is graded, and all the members get its points.`,
  'remedy.merged-groups': ({ step }: Words<'step'>) =>
    `If so, give the groups different names or a \`group id\` column in the roster, and ${step}.`,
  'finding.extra-entrant.unrostered': ({ team }: Words<'team'>) => `${team} is not on the roster.`,
  'finding.extra-entrant.named': ({ team }: Words<'team'>) =>
    `${team} was named apart from the class, and is none of its teams.`,
  'finding.extra-entrant.copy': ({ team, other }: Words<'team' | 'other'>) =>
    `${team} looks like a second upload of ${other}, which is graded apart.`,
  'finding.extra-entrant.folder': ({ team }: Words<'team'>) =>
    `${team} looks like a folder that holds another team's upload.`,
  'finding.extra-entrant.staff': ({ team }: Words<'team'>) => `${team} looks like a file of the staff's.`,
  'finding.extra-entrant.effect': ({ movesOthers }: { movesOthers: boolean }) =>
    `It is ranked as a team${movesOthers ? ", and its values can move everyone's points" : ''}.`,
  'finding.penalty.on-time': ({ team, points }: Words<'team' | 'points'>) =>
    `${team} may hand in late for a penalty, which took ${points}, but its counted upload came on time.`,
  'remedy.penalty.on-time': ({ step }: Words<'step'>) => `If the penalty was for lateness, take it back: ${step}.`,
  'finding.penalty.tiny': ({ team, points }: Words<'team' | 'points'>) =>
    `The penalty of ${team} is ${points}, not a share of its total.`,
  'finding.penalty.scale': ({ team, points, outOf }: Words<'team' | 'points'> & Counts<'outOf'>) =>
    `The penalty of ${team}, ${points}, comes off a total that is out of ${outOf}.`,
  'finding.penalty.effect': ({ points, outOf }: { points: string; outOf: number }) =>
    `So it takes ${points} of the ${outOf} in the gradebook.`,
  'remedy.penalty.share': ({ step }: Words<'step'>) => `If a share is meant, ${step}.`,
  'finding.chosen-file-fails': ({ team, file }: Words<'team' | 'file'>) =>
    `An exception makes ${team} play ${file}, which fails everywhere, so the team gets 0.`,
  'remedy.chosen-file-fails': ({ step }: Words<'step'>) => `If another file is meant, ${step}.`,
  'finding.favour-moves-others': ({ team, instances }: Words<'team' | 'instances'>) =>
    `${team} handed in late by an exception, and has the best value on ${instances}. That lowers the other teams' points there.`,
  'remedy.favour-moves-others': 'A formula that measures against the baseline alone lets no team move another.',
  'finding.identical-uploads': ({ teams }: Words<'teams'>) => `${teams} handed in the same files, byte for byte.`,
  'remedy.identical-uploads': ({ step }: Words<'step'>) => `Unless that is code that you handed out, ${step}.`,
  'finding.report-replaced': ({ team, by }: Words<'team' | 'by'>) =>
    `The report of ${team} that counts is not the one that ${by} marked.`,
  'remedy.report-replaced': ({ page }: Words<'page'>) => `Read it on ${page}, and save its marks again.`,
  'finding.rubric-changed': ({ teams }: Words<'teams'>) =>
    `The marks of ${teams} were given under another rubric: a criterion is gone, or is now out of other points.`,
  'remedy.rubric-changed': ({ step }: Words<'step'>) => `Put the rubric back, or mark them again: ${step}.`,

  // Why scores are provisional

  'provisional.unjudged': ({ count }: Counts<'count'>) => `${plural(count, 'run is', 'runs are')} not judged.`,
  'provisional.baseline': ({ instances, count }: { instances: string; count: number }) =>
    `the baseline has no value on ${instances}, so every team counts 0 there. Fix the baseline, or leave ${count === 1 ? 'that instance' : 'those instances'} out.`,
  'provisional.extensions': ({ teams }: Words<'teams'>) =>
    `the final instances wait for the extension of ${teams} to end.`,
  'provisional.live': ({ deadline }: Words<'deadline'>) =>
    `this is the live board. Grades come from the final instances, which wait for the deadline (${deadline || 'there is none yet'}).`,

  // The server's warnings

  'warning.no-roster': 'there is no --roster, so no student can have an account',
  'warning.no-such-sample': ({ sample }: Words<'sample'>) => `the sample "${sample}" is no instance`,
  'warning.no-deadline': 'there is no deadline, so the final instances are not played until one is set and has passed',
  'warning.page-change-kept': ({ name, value, older }: Words<'name' | 'value' | 'older'>) =>
    `${name} was set to ${value} on the staff's page, which stands over the older ${older}`,
  'warning.page-change-lost': ({ name, value }: Words<'name' | 'value'>) =>
    `${name} was set to ${value} on the staff's page, and this command overrides that`,
  'warning.roster-kept': ({ name, file }: Words<'name' | 'file'>) =>
    `the roster ${name} was uploaded on the staff's page, and stands over the older ${file}`,
  'warning.roster-replaced': ({ name, file }: Words<'name' | 'file'>) =>
    `the roster ${name} was uploaded on the staff's page, and ${file} now replaces it`,
  'warning.exception-of': ({ team }: Words<'team'>) => `the exception for ${team}`,
  'warning.judge-error': ({ id, team, cause }: Counts<'id'> & Words<'team' | 'cause'>) =>
    `upload ${id} of ${team} has a judge-error: ${cause}`,
  'warning.not-judged': ({ id, cause }: { id: number; cause: string }) =>
    `upload ${id} could not be judged, and will be tried again: ${cause}`,
  'warning.not-graded': ({ id, cause }: { id: number; cause: string }) => `upload ${id} could not be graded: ${cause}`,
  'warning.not-read': ({ cause }: Words<'cause'>) => `the stored uploads could not all be read: ${cause}`,
  'warning.not-repeated': ({ cause }: Words<'cause'>) => `runs could not be repeated: ${cause}`,
  'warning.not-logged': ({ cause }: Words<'cause'>) => `the log could not be written: ${cause}`,
  'warning.trial-failed': ({ cause }: Words<'cause'>) => `a trial failed: ${cause}`,
  'warning.request-failed': ({ request, cause }: Words<'request' | 'cause'>) => `${request} failed: ${cause}`,
  'warning.handout-unreadable': ({ cause }: Words<'cause'>) => `${cause}; students still get the earlier version`,
  'warning.handout-gone': ({ path }: Words<'path'>) => `${path} is gone, so students get the copy in the run directory`,
};
