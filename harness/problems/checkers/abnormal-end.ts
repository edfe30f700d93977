import type { RunLimits } from '../../execution/limits.ts';
import type { Reply } from './call.ts';

type Ending = Reply['ending'];

const PYTHON_EXCEPTION = /^Traceback \(most recent call last\):$[\s\S]*^(?! )([\w.]+)(?::|$)/m;
const NODE_EXCEPTION = /^(\w*Error)\b[\s\S]*^Node\.js v\d/m;

/** Why one of an assignment's programs did not end by itself, whatever its exit status may mean. */
export function abnormalEnd(
  { stoppedBy, startError, signal, exitCode }: Ending,
  limits: Omit<RunLimits, 'outputLimitMiB'>,
): string | undefined {
  if (startError !== null) return `could not be started (${startError})`;
  if (stoppedBy === 'cpu' || stoppedBy === 'wall') return `was stopped, over its limit of ${limits.timeLimitSeconds} s`;
  if (stoppedBy === 'memory') return `was stopped, over its limit of ${limits.memoryLimitMiB} MiB`;
  if (stoppedBy !== null) return `was stopped, over its limit on ${stoppedBy}`;
  if (signal !== null) return `crashed (${signal})`;
  // So a shell script reports that its command is missing or was ended by a signal, and Windows a crash.
  const isCrash = exitCode !== null && ((exitCode >= 126 && exitCode < 160) || exitCode > 255);
  return isCrash ? `crashed (exit status ${exitCode})` : undefined;
}

/** The uncaught exception that ended a script. Its exit status, 1, would pass for a verdict. */
export function exceptionOf({ exitCode, stderr }: Ending): string | undefined {
  return exitCode === 1 ? (PYTHON_EXCEPTION.exec(stderr) ?? NODE_EXCEPTION.exec(stderr))?.[1] : undefined;
}
