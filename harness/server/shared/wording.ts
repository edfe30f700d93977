// Sentences that the page and `submit` share.
import { type Message, message, type Text } from '../../messages/message.ts';
import { grouped } from '../../support/numbers.ts';
import type { RunView, SubmissionSummary, SubmissionView } from './api.ts';

export function points(total: number | null): string {
  return total === null ? '–' : total.toFixed(2);
}

export function valueText(value: number | null): string {
  return value === null ? '–' : String(value).replace(/^-?\d+/, (whole) => grouped(Number(whole)));
}

export function timeText(ms: number | null): string {
  return ms === null ? '–' : `${grouped(Math.round(ms))} ms`;
}

export function statusMessage({ status, place }: SubmissionSummary): Message {
  if (status !== 'queued') return message(status === 'done' ? 'upload.judged' : 'upload.running');
  return place === 1 ? message('upload.next') : message('upload.queued', { place });
}

export function countsMessage({ counts, late, isBaseline }: SubmissionSummary): Message {
  if (isBaseline) return message('upload.baseline');
  if (counts) return message(late ? 'upload.counts-late' : 'upload.counts');
  return message(late ? 'upload.late' : 'upload.superseded');
}

export function worseMessage({ betterEarlier: better }: SubmissionView): Text {
  return better ? message('upload.worse', { id: better.id, points: points(better.total) }) : '';
}

/** What makes a run's value less than the whole story: its repeats if they differ, and a busy machine. */
export function runRemarks({ repeats = [], disturbed }: Pick<RunView, 'repeats' | 'disturbed'>): Message[] {
  return [
    ...(new Set(repeats).size > 1 ? [message('runs.repeats', { values: repeats.map(valueText).join(' / ') })] : []),
    ...(disturbed ? [message('runs.disturbed')] : []),
  ];
}
