import type { Range } from '../support/range.ts';

/** What a user may ask for: seconds, MiB, MiB and runs at a time. */
export const OPTION_RANGES = {
  timeLimit: [0.01, 3600],
  memoryLimit: [1, 65_536],
  outputLimit: [1, 64],
  jobs: [1, 256],
} as const satisfies Record<string, Range>;
