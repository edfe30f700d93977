/** How a program is told its seed and time limit. */
export function strategyVariables(seed: number, timeLimitMs: number): Record<string, string> {
  return { DEPOT_SEED: String(seed), DEPOT_TIME_LIMIT_MS: String(Math.round(timeLimitMs)) };
}
