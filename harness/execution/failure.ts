import type { Verdict } from '../messages/verdict.ts';
import type { Ending } from './launcher.ts';
import { MOST_PROCESSES, type RunLimits, SCRATCH_MIB } from './limits.ts';

/** Why a run has no plan to check. */
export interface Failure {
  readonly verdict: Exclude<Verdict, 'ok' | 'negative' | 'malformed' | 'infeasible'>;
  readonly detail: string;
}

const NO_RETURN = 'a function that ends without returning its value';

/** A signal does not say which mistake led to it, so each meaning names all the usual ones. */
export const SIGNAL_MEANINGS: Readonly<Record<string, string>> = {
  SIGSEGV: `invalid memory access (segmentation fault); the usual causes are ${NO_RETURN}, a bad pointer, and going past the end of an array`,
  SIGBUS: `invalid memory access (bus error); the usual causes are a bad pointer and ${NO_RETURN}`,
  SIGFPE: 'arithmetic error, usually an integer division or remainder by zero',
  SIGABRT: `the program aborted: an uncaught exception, a failed assert, or memory damaged by a write out of range or by ${NO_RETURN}`,
  SIGILL: `illegal instruction, often from ${NO_RETURN}`,
  SIGTRAP: `the program hit a trap, often from ${NO_RETURN}`,
  SIGSYS: 'the program made a system call that the sandbox forbids, as every 32-bit program does',
  SIGXFSZ: `the program wrote a file larger than ${SCRATCH_MIB} MiB`,
};

const STACK_OVERFLOW =
  'stack overflow: a local array is too large, or recursion goes too deep; make a large array global or static, or use a vector';

/** Windows reports a crash as an exit status. */
const WINDOWS_SIGNALS = new Map([
  [0xc0000005, 'SIGSEGV'],
  [0xc0000094, 'SIGFPE'],
  [0xc0000409, 'SIGABRT'],
]);
const WINDOWS_STACK_OVERFLOW = 0xc00000fd;

/** A start can fail for want of something on the machine. Every other failure to start is due to the file. */
const MACHINE_START_ERRORS = ['EAGAIN', 'ENOMEM', 'EMFILE', 'ENFILE', 'EIO', 'ETXTBSY', 'EBUSY', 'ENOSPC', 'EINTR'];

/** What C++, Python and Node print last when a request for memory is refused. */
const REFUSED_MEMORY = /what\(\): {2}std::bad_alloc\s*$|^MemoryError\b.*\s*$(?![\s\S])|JavaScript heap out of memory/m;

/** Null if the program ended well within its limits. A limit that stopped it outranks whatever followed. */
export function failureOf(ending: Ending, limits: RunLimits): Failure | null {
  const { stoppedBy, startError, exitCode, memoryKiB, stderr } = ending;
  if (startError !== null) return startFailure(startError);
  if (stoppedBy === 'output') {
    const detail = `printed more than the output limit of ${limits.outputLimitMiB} MiB; look for an endless loop that prints`;
    return { verdict: 'output-limit', detail };
  }
  if (stoppedBy === 'processes') return { verdict: 'crashed', detail: `started more than ${MOST_PROCESSES} processes` };
  if (memoryKiB !== null && memoryKiB > 1024 * limits.memoryLimitMiB) {
    const hint = 'look for a very large array, a container that keeps growing, or endless recursion';
    return {
      verdict: 'memory-limit',
      detail: `used more than the memory limit of ${limits.memoryLimitMiB} MiB; ${hint}`,
    };
  }
  const tooSlow = timeFault(ending, limits);
  if (tooSlow) return { verdict: 'time-limit', detail: tooSlow };
  if (exitCode === 0) return null;
  if (REFUSED_MEMORY.test(stderr)) {
    const detail = `asked for more memory than it could be given; the memory limit is ${limits.memoryLimitMiB} MiB`;
    return { verdict: 'memory-limit', detail };
  }
  return { verdict: 'crashed', detail: explainCrash(ending) };
}

function startFailure(code: string): Failure {
  if (MACHINE_START_ERRORS.includes(code)) {
    return { verdict: 'judge-error', detail: `the program could not be started (${code})` };
  }
  const causes = 'it is damaged or built for another system, or its #! line names no interpreter here';
  return {
    verdict: 'crashed',
    detail: `it is not a program that this machine can start (${code}): ${causes}; hand in its source`,
  };
}

function timeFault({ stoppedBy, cpuMs, wallMs }: Ending, { timeLimitSeconds }: RunLimits): string | undefined {
  const seconds = (ms: number): string => `${(ms / 1000).toFixed(ms < 1000 * timeLimitSeconds + 10 ? 3 : 2)} s`;
  const over = (cpuMs ?? wallMs) > 1000 * timeLimitSeconds;
  const clock = cpuMs === null ? 'wall-clock' : 'CPU';
  if (over || (stoppedBy !== null && cpuMs === null)) {
    const ending = stoppedBy === null ? 'it needed' : 'it was stopped, still running, after';
    return `over the ${clock} time limit of ${timeLimitSeconds} s: ${ending} ${seconds(cpuMs ?? wallMs)}`;
  }
  if (stoppedBy === 'cpu') {
    return `it could never end within the CPU time limit: after ${seconds(cpuMs ?? wallMs)} it was in a loop with no way out`;
  }
  if (stoppedBy !== 'wall') return undefined;
  return `over the wall-clock limit: stopped after ${seconds(wallMs)}, most of it spent sleeping or waiting, not computing`;
}

function explainCrash({ exitCode, signal, stackOverflowed, stderr }: Ending): string {
  if ((signal === 'SIGSEGV' && stackOverflowed) || exitCode === WINDOWS_STACK_OVERFLOW)
    return `${STACK_OVERFLOW} [SIGSEGV]`;
  const name = signal ?? WINDOWS_SIGNALS.get(exitCode ?? 0);
  const cause = name
    ? `${SIGNAL_MEANINGS[name] ?? 'the program was ended by a signal'} [${name}]`
    : `ended with exit status ${exitCode}; a program must end with status 0`;
  const telling = stderr.split('\n').findLast((line) => /what\(\)|Assertion|^[\w.]*(Error|Exception)\b/.test(line));
  return telling ? `${cause}. It said: ${telling.trim().slice(0, 200)}` : cause;
}
