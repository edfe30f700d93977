// How often an open page asks again. Pages share the server's cores with the judge, and are most when it is busiest.
import type { SubmissionSummary } from './api.ts';

export const IDLE_MS = 4000;
const SOON_MS = 1500;
const BUSY_MS = 600;
const SOON_PLACES = 4;

/** Every answer says in this header how many uploads are in the queue. */
export const QUEUE_HEADER = 'x-queue-length';
const CROWD = 4;
const CROWD_FACTOR = 3;

/** Only the head of the queue hurries. */
export function refreshMs(submissions: readonly SubmissionSummary[]): number {
  if (submissions.some(({ status, place }) => status === 'running' || place === 1)) return BUSY_MS;
  return submissions.some(({ place }) => place !== null && place <= SOON_PLACES) ? SOON_MS : IDLE_MS;
}

/** While a crowd waits to be judged, every page asks less often. */
export function pacedMs(pauseMs: number, queueLength: number): number {
  return queueLength >= CROWD ? CROWD_FACTOR * pauseMs : pauseMs;
}
