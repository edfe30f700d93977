import { because, type Explained } from '../messages/explained.ts';
import { type Message, message } from '../messages/message.ts';
import type { Verdict } from '../messages/verdict.ts';
import type { Ending } from './launcher.ts';
import { MOST_PROCESSES, type RunLimits, SCRATCH_MIB } from './limits.ts';

/** Why a run has no plan to check. */
export interface Failure extends Explained {
  readonly verdict: Exclude<Verdict, 'ok' | 'negative' | 'malformed' | 'infeasible'>;
}

/** A signal does not say which mistake led to it, so each meaning names all the usual ones. */
const SIGNAL_MEANINGS: Readonly<Record<string, Message>> = {
  SIGSEGV: message('signal.segmentation-fault'),
  SIGBUS: message('signal.bus-error'),
  SIGFPE: message('signal.arithmetic'),
  SIGABRT: message('signal.abort'),
  SIGILL: message('signal.illegal-instruction'),
  SIGTRAP: message('signal.trap'),
  SIGSYS: message('signal.forbidden-call'),
  SIGXFSZ: message('signal.file-too-large', { mib: SCRATCH_MIB }),
};

/** Windows reports a crash as an exit status. */
const WINDOWS_SIGNALS = new Map([
  [0xc0000005, 'SIGSEGV'],
  [0xc0000094, 'SIGFPE'],
  [0xc0000409, 'SIGABRT'],
]);
const WINDOWS_STACK_OVERFLOW = 0xc00000fd;

/** A start can fail for want of something on the machine. Every other failure to start is due to the file. */
const MACHINE_START_ERRORS = ['EAGAIN', 'ENOMEM', 'EMFILE', 'ENFILE', 'EIO', 'ETXTBSY', 'EBUSY', 'ENOSPC', 'EINTR'];

/** What C++, Python, Node, Java and Rust print last when a request for memory is refused. */
const REFUSED_MEMORY =
  /what\(\): {2}std::bad_alloc\s*$|^MemoryError\b.*\s*$(?![\s\S])|JavaScript heap out of memory|^Exception in thread .* java\.lang\.OutOfMemoryError|^memory allocation of \d+ bytes failed/m;

/** Null if the program ended well within its limits. A limit that stopped it outranks whatever followed. */
export function failureOf(ending: Ending, limits: RunLimits): Failure | null {
  const { stoppedBy, startError, exitCode, memoryKiB, stderr } = ending;
  if (startError !== null) return startFailure(startError);
  if (stoppedBy === 'output')
    return failure('output-limit', message('run.output-limit', { mib: limits.outputLimitMiB }));
  if (stoppedBy === 'processes') return failure('crashed', message('run.too-many-processes', { most: MOST_PROCESSES }));
  const mib = limits.memoryLimitMiB;
  if (memoryKiB !== null && memoryKiB > 1024 * mib)
    return failure('memory-limit', message('run.memory-limit', { mib }));
  const tooSlow = timeFault(ending, limits);
  if (tooSlow) return failure('time-limit', tooSlow);
  if (exitCode === 0) return null;
  if (REFUSED_MEMORY.test(stderr)) return failure('memory-limit', message('run.memory-refused', { mib }));
  return failure('crashed', explainCrash(ending));
}

function failure(verdict: Failure['verdict'], reason: Message): Failure {
  return { verdict, ...because(reason) };
}

function startFailure(error: string): Failure {
  return MACHINE_START_ERRORS.includes(error)
    ? failure('judge-error', message('run.not-started', { error }))
    : failure('crashed', message('run.not-a-program', { error }));
}

function timeFault({ stoppedBy, cpuMs, wallMs }: Ending, { timeLimitSeconds: limit }: RunLimits): Message | undefined {
  const inSeconds = (ms: number): string => (ms / 1000).toFixed(ms < 1000 * limit + 10 ? 3 : 2);
  const usedMs = cpuMs ?? wallMs;
  const seconds = inSeconds(usedMs);
  if (usedMs > 1000 * limit || (stoppedBy !== null && cpuMs === null)) {
    const clock = cpuMs === null ? 'wall-clock' : 'CPU';
    return message(stoppedBy === null ? 'run.too-slow' : 'run.stopped', { clock, limit, seconds });
  }
  return stoppedBy === 'wall' ? message('run.idle', { seconds: inSeconds(wallMs) }) : undefined;
}

function explainCrash({ exitCode, signal, stackOverflowed, stderr }: Ending): Message {
  if ((signal === 'SIGSEGV' && stackOverflowed) || exitCode === WINDOWS_STACK_OVERFLOW) {
    return message('run.signal', { meaning: message('signal.stack-overflow'), signal: 'SIGSEGV' });
  }
  const name = signal ?? WINDOWS_SIGNALS.get(exitCode ?? 0);
  const cause = name
    ? message('run.signal', { meaning: SIGNAL_MEANINGS[name] ?? message('signal.other'), signal: name })
    : message('run.exit-status', { status: exitCode });
  // Rust gives a panic's place on one line, and its cause on the next.
  const lines = stderr.replace(/^thread .* (panicked at )(?:\/program\/)?(.*)\n/m, '$1$2 ').split('\n');
  const telling = lines.findLast((line) => /what\(\)|Assertion|^panicked at|^[\w.]*(Error|Exception)\b/.test(line));
  return telling ? message('run.said', { cause, words: telling.trim().slice(0, 200) }) : cause;
}
