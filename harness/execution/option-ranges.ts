import type { Range } from '../support/range.ts';

/** What a user may ask for: times in seconds, sizes in MiB. */
export const OPTION_RANGES = {
  timeLimit: [0.01, 3600],
  memoryLimit: [1, 65_536],
  outputLimit: [1, 64],
} as const satisfies Record<string, Range>;
