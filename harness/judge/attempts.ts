// What to keep when a run that load disturbed has been made again.
import type { Result } from '../store/facts.ts';

/**
 * The result to store after another attempt. The choice never looks at the values, so a team does not get the better
 * of two. The new attempt counts unless it ended in a `judge-error`, or lost still more of its time.
 */
export function afterAnotherAttempt(earlier: Result, later: Result, timeLimitMs: number): Result {
  const counted = { attempts: earlier.attempts + 1, command: later.command };
  if (later.verdict === 'judge-error') return { ...earlier, ...counted };
  if (!later.disturbed || agree(earlier, later, timeLimitMs)) return { ...later, ...counted, disturbed: undefined };
  return { ...(lostShare(later) <= lostShare(earlier) ? later : earlier), ...counted };
}

/** Two time-outs agree only if both used up their CPU time. Otherwise load may have caused both. */
function agree(a: Result, b: Result, timeLimitMs: number): boolean {
  if (a.verdict !== b.verdict) return false;
  if (a.verdict !== 'time-limit') return a.plan === b.plan && a.reply === b.reply && a.value === b.value;
  return [a, b].every(({ cpuMs, waitMs }) => waitMs == null || (cpuMs ?? 0) > timeLimitMs);
}

function lostShare({ waitMs, wallMs }: Result): number {
  return (waitMs ?? 0) / (wallMs || 1);
}
