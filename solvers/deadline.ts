import type { Deadline } from './strategy.ts';

/** Asking for CPU time is a system call, so it is done no more often than this. */
const CPU_SAMPLE_MS = 2;

/**
 * The deadline of a process that must have printed its plan and ended `timeLimitMs` after it started.
 * It watches both clocks: the JIT compiler's threads can put CPU time ahead of the wall, and load the reverse.
 */
export function processDeadline(timeLimitMs: number): Deadline {
  const budgetMs = timeLimitMs - Math.min(50 + 0.1 * timeLimitMs, 1000);
  let sampledAt = Number.NEGATIVE_INFINITY;
  let cpuLeadMs = 0;
  const remainingMs = (): number => {
    const now = performance.now();
    if (now - sampledAt >= CPU_SAMPLE_MS) {
      const { user, system } = process.cpuUsage();
      cpuLeadMs = Math.max(0, (user + system) / 1000 - now);
      sampledAt = now;
    }
    return Math.max(0, budgetMs - now - cpuLeadMs);
  };
  return { limitMs: timeLimitMs, remainingMs, expired: () => remainingMs() === 0 };
}

/** A deadline this long from now, on the wall clock. */
export function deadlineIn(ms: number): Deadline {
  const end = performance.now() + ms;
  return {
    limitMs: ms,
    remainingMs: () => Math.max(0, end - performance.now()),
    expired: () => performance.now() >= end,
  };
}

/** Comes when this share of the time that is left has passed. */
export function shareOf(deadline: Deadline, share: number): Deadline {
  const keptMs = (1 - share) * deadline.remainingMs();
  const remainingMs = (): number => Math.max(0, deadline.remainingMs() - keptMs);
  return { limitMs: share * deadline.limitMs, remainingMs, expired: () => deadline.expired() || remainingMs() === 0 };
}
