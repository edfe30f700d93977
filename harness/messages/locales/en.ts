// English, which sets every code and its arguments. See docs/messages.md.
import { plural } from '../../support/plural.ts';

type Clock = 'CPU' | 'wall-clock';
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
  'run.endless-loop': ({ seconds }: { seconds: string }) =>
    `it could never end within the CPU time limit: after ${seconds} s it was in a loop with no way out`,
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

  // Reading an upload

  // Deadlines, and which upload counts

  // The server's refusals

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
  'site.signed-out': 'You have been signed out, on another tab or because your token was replaced.',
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

  // The site: teams

  // The site: staff's pages

  // Feedback pages
};
