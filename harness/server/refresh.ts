import type { SubmissionSummary } from './api.ts';

export const IDLE_MS = 4000;
const BUSY_MS = 600;

/** How soon a page asks again. Only the head of the queue hurries, or a deadline's crowd would slow the judge. */
export function refreshMs(submissions: readonly SubmissionSummary[]): number {
  return submissions.some(({ status, place }) => status === 'running' || place === 1) ? BUSY_MS : IDLE_MS;
}
