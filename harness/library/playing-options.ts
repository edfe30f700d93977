import { OPTIONS } from '../tournament/options.ts';

/** The options of a call that plays programs outside a tournament of the caller's. */
export const PLAYING_OPTIONS = OPTIONS.pick({
  problem: true,
  instances: true,
  out: true,
  fresh: true,
  signal: true,
  onWarning: true,
  timeLimit: true,
  memoryLimit: true,
  outputLimit: true,
  jobs: true,
  sandbox: true,
  compiler: true,
  languages: true,
  seed: true,
});
