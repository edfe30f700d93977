import { posix } from 'node:path';
import { message, type Text } from '../messages/message.ts';
import { writablePath } from '../programs/build/file-names.ts';
import type { Program } from '../programs/build/program.ts';
import type { CrashKind, Fault } from './crash.ts';

/** How a sanitizer, the C++ library or our own crash handler begins. */
const REPORT_START =
  /^.*(: runtime error: |ERROR: AddressSanitizer|terminate called|terminating (with|due to) uncaught|Assertion .* failed|depot-judge caught )/m;

/** A stack that shows one line this often is a recursion. */
const RECURSION_FRAMES = 8;

/** In order: an assertion or an exception is followed by a report of the abort. */
const SIGNS: ReadonlyArray<readonly [RegExp, CrashKind]> = [
  [/Assertion '!(this->)?empty\(\)/, 'empty-container'],
  [
    /Assertion '__(n|pos) <|std::out_of_range.*\s.*(_M_range_check|::at|substr|: vector)|out of bounds for type/,
    'out-of-range',
  ],
  [
    /std::(bad_alloc|length_error|bad_array_new_length)|allocation size|out of memory|out-of-memory/,
    'large-allocation',
  ],
  [/terminate called|uncaught exception/, 'exception'],
  [/Assertion .* failed/, 'assertion'],
  [/runtime error: .*null pointer/, 'null-pointer'],
  [/division by zero|Sanitizer: FPE|caught SIGFPE/, 'division-by-zero'],
  [/without returning a value/, 'missing-return'],
  [/Sanitizer: \S*(buffer-(over|under)flow|container-overflow|negative-size)/, 'out-of-range'],
  [/Sanitizer: \S*use-after/, 'freed-memory'],
  [/Sanitizer: attempting/, 'bad-delete'],
  [/Sanitizer: stack-overflow/, 'large-local'],
  [/Sanitizer: (SEGV|BUS|unknown-crash)|caught SIG(SEGV|BUS)/, 'bad-address'],
  [/Sanitizer: ABRT|caught SIGABRT/, 'abort'],
];

/** The part of a checked run's error output that reports its crash, or ''. */
export function reportIn(stderr: string): string {
  const lines = stderr.split('\n').map((line) => line.slice(0, 1000));
  const start = lines.findIndex((line) => REPORT_START.test(line));
  return start < 0 ? '' : lines.slice(start).join('\n');
}

/** The innermost place in the team's own files. A program can print a false report, so nothing else is believed. */
export function readReport(report: string, { files }: Program): Fault | undefined {
  // Later stacks say where the memory came from.
  const [crashStack] = report.split(/\n.*(?:is located|allocated by thread|freed by thread)/);
  const places = [...crashStack.matchAll(/[\\/]program[\\/](.+?):(\d+)/g)].flatMap(([, path, number]) => {
    const file = files.find((one) => writablePath(one.path) === posix.normalize(path.replaceAll('\\', '/')));
    return file ? { file, line: Number(number) } : [];
  });
  const repeated = places.find((place) => {
    return places.filter(({ file, line }) => file === place.file && line === place.line).length >= RECURSION_FRAMES;
  });
  const sign = SIGNS.find(([pattern]) => pattern.test(report))?.[1] ?? 'invalid-operation';
  const overflows = sign === 'large-local' || /caught SIGSEGV at the stack/.test(report);
  const place = (overflows && repeated) || places[0];
  if (!place || place.line < 1 || place.line > place.file.content.toString('latin1').split('\n').length)
    return undefined;
  const kind = overflows ? (repeated ? 'recursion' : 'large-local') : sign;
  return { file: place.file.path, line: place.line, kind, evidence: evidenceIn(report) };
}

function evidenceIn(report: string): Text | undefined {
  const [, index, size] = /index (-?\d+) out of bounds for type '[^[']*\[(\d+)\]/.exec(report) ?? [];
  if (index) return message('crash.array-index', { index, last: Number(size) - 1 });
  const [, at, length] = /__n \(which is (\d+)\) >= this->size\(\) \(which is (\d+)\)/.exec(report) ?? [];
  if (at) return message('crash.container-index', { index: String(BigInt.asIntN(64, BigInt(at))), size: length });
  const [, type, what] = /an instance of '(.{1,80})'(?:\s+what\(\): +(.{1,120}))?/.exec(report) ?? [];
  if (type) return what ? `${type}: ${what}` : type;
  return /Assertion `(.{1,120})' failed/.exec(report)?.[1];
}
