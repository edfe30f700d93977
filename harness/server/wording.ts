// Sentences that the page and `submit` share.
import { grouped } from '../support/numbers.ts';
import type { SubmissionSummary, SubmissionView } from './api.ts';

export const POINTS_MOVE = 'Points compare the teams, so they move as other teams improve.';

export function points(total: number | null): string {
  return total === null ? '–' : total.toFixed(2);
}

export function valueText(value: number | null): string {
  return value === null ? '–' : String(value).replace(/^-?\d+/, (whole) => grouped(Number(whole)));
}

export function timeText(ms: number | null): string {
  return ms === null ? '–' : `${grouped(Math.round(ms))} ms`;
}

export function statusText({ status, place }: SubmissionSummary): string {
  if (status !== 'queued') return status === 'done' ? 'Judged' : 'Running';
  return place === 1 ? 'Next in the queue' : `Place ${place} in the queue`;
}

export function countsText({ counts, late }: SubmissionSummary): string {
  if (counts) return late ? 'This upload is late, and counts under an exception.' : 'This upload counts for the team.';
  return late ? 'This upload is late. It is kept, but does not count.' : 'This upload does not count; another does.';
}

export function worseText({ betterEarlier }: SubmissionView): string {
  if (betterEarlier === null) return '';
  return `It is worse than upload ${betterEarlier.id}, which would score ${points(betterEarlier.total)} today.`;
}
