import { getSystemErrorName } from 'node:util';
import { HarnessError } from '../support/errors.ts';
import { type Ending, joinExcerpt, type Launch, ROLES, signalName } from './launcher.ts';

// The layouts are those of `request_header`, `response_header` and `stop` in supervisor/supervisor.h.
const RESPONSE_FIELDS = 13;
const LENGTHS_AT = 9;
export const RESPONSE_HEADER_BYTES = 8 * RESPONSE_FIELDS;
const STOPS = [null, 'cpu', 'wall', 'memory', 'output', 'processes'] as const;

/** What only a supervisor inside the sandbox can arrange. */
export interface Isolation {
  readonly uid: number;
  readonly privateProcessCount: boolean;
  readonly filtersCalls: boolean;
  readonly scratchBytes: number;
}

/** In pieces, so that a large input need not be copied. */
export function encodeRequest(launch: Launch, isolation?: Isolation): Uint8Array[] {
  const { argv, cwd, env, input, limits, role = 'none' } = launch;
  const variables = Object.entries(env).map(([name, value]) => `${name}=${value}`);
  const strings = Buffer.from(`${[cwd, ...argv, ...variables].join('\0')}\0`);
  const header = Float64Array.of(
    limits.cpuMs,
    limits.wallMs,
    limits.memoryKiB,
    limits.fileBytes,
    limits.processes,
    limits.stdoutBytes,
    limits.stderrHead,
    limits.stderrTail,
    limits.keepsCore ? 1 : 0,
    isolation?.privateProcessCount ? 1 : 0,
    isolation?.filtersCalls ? 1 : 0,
    isolation?.scratchBytes ?? 0,
    isolation?.uid ?? 0,
    ROLES.indexOf(role),
    argv.length,
    variables.length,
    strings.length,
    input.length,
  );
  return [new Uint8Array(header.buffer), strings, input];
}

function headerOf(response: Buffer): Float64Array {
  const header = new Float64Array(RESPONSE_FIELDS);
  response.copy(new Uint8Array(header.buffer), 0, 0, RESPONSE_HEADER_BYTES);
  return header;
}

/** The length of the whole response that these bytes begin; infinite until its header is complete. */
export function responseLength(start: Buffer): number {
  if (start.length < RESPONSE_HEADER_BYTES) return Number.POSITIVE_INFINITY;
  const [stdoutLength, stderrHead, , stderrTail] = headerOf(start).subarray(LENGTHS_AT);
  return RESPONSE_HEADER_BYTES + stdoutLength + stderrHead + stderrTail;
}

/** Throws a `HarnessError` if the supervisor could not confine the command. */
export function decodeResponse(response: Buffer): Ending {
  const header = headerOf(response);
  const [stop, exitCode, signal, startErrno, stackOverflowed, cpuMs, wallMs, memoryKiB, waitMs] = header;
  const [stdoutLength, stderrHead, stderrSkipped] = header.subarray(LENGTHS_AT);
  if (startErrno < 0) throw new HarnessError(`a command could not be confined (${getSystemErrorName(startErrno)})`);
  const stdoutEnd = RESPONSE_HEADER_BYTES + stdoutLength;
  const headEnd = stdoutEnd + stderrHead;
  return {
    stoppedBy: STOPS[stop],
    startError: startErrno === 0 ? null : getSystemErrorName(-startErrno),
    exitCode: exitCode < 0 ? null : exitCode,
    signal: signal === 0 ? null : signalName(signal),
    stackOverflowed: stackOverflowed === 1,
    cpuMs: Math.round(cpuMs),
    wallMs: Math.round(wallMs),
    waitMs: waitMs < 0 ? null : Math.round(waitMs),
    memoryKiB: Math.round(memoryKiB),
    stdout: response.subarray(RESPONSE_HEADER_BYTES, stdoutEnd),
    stderr: joinExcerpt(response.subarray(stdoutEnd, headEnd), stderrSkipped, response.subarray(headEnd)),
  };
}
