import type { RunLimits } from './limits.ts';

/** A run's clocks. One that was not measured is null. */
export interface Clocks {
  readonly cpuMs: number | null;
  readonly wallMs: number | null;
  readonly waitMs?: number | null;
}

/** The least loss that counts: this share of the run, and more than an idle machine's own noise. */
const LOST_SHARE = 0.1;
const NOISE_MS = 50;
/** A program that wanted less of a core than both of these was not working until a deadline. */
const BRIEF = { shareOfLimit: 0.25, ms: 500 };

/**
 * Whether other work took a real share of a run's time. Where the wait cannot be measured, a time-out may be due to
 * load for all we know, and nothing else is doubted.
 */
export function wasDisturbed({ cpuMs, wallMs, waitMs }: Clocks, timedOut: boolean, limits: RunLimits): boolean {
  if (cpuMs === null || wallMs === null || waitMs == null) return timedOut;
  const isBrief = cpuMs + waitMs < Math.min(BRIEF.ms, BRIEF.shareOfLimit * 1000 * limits.timeLimitSeconds);
  return !isBrief && waitMs >= Math.max(NOISE_MS, LOST_SHARE * wallMs);
}
