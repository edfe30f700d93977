import { execa } from 'execa';
import pLimit from 'p-limit';
import { inOwnSlot, type Runner } from '../../judge/runner.ts';
import { type Message, message } from '../../messages/message.ts';
import { HarnessError } from '../../support/errors.ts';
import { packageFile } from '../../support/package-files.ts';
import { Refusal } from '../http/refusal.ts';
import { LIMITS } from '../shared/limits.ts';
import type { PdfReading } from './pdf-process.ts';

const MM_PER_POINT = 25.4 / 72;
const A4_MM = [210, 297];
/** Printer drivers round a page's size. */
const SLACK_MM = 3;

/** So that a rush of papers leaves the other slots to programs. */
const oneAtATime = pLimit(1);

/** Counts a paper's pages in a process of its own, or refuses it with the reason. */
export async function inspectPdf(
  content: Buffer,
  mostPages: number,
  runner: Runner | undefined,
): Promise<{ pages: number; notes: Message[] }> {
  if (!content.subarray(0, 1024).includes('%PDF-')) throw new Refusal(422, message('refusal.not-pdf'));
  const reading = await oneAtATime(() => inOwnSlot(runner, () => read(content, mostPages)));
  if ('failure' in reading && reading.failure === 'locked') throw new Refusal(422, message('refusal.pdf-locked'));
  if ('failure' in reading || reading.pages < 1) throw new Refusal(422, message('refusal.pdf-damaged'));
  if (reading.pages > mostPages)
    throw new Refusal(422, message('refusal.too-many-pages', { pages: reading.pages, most: mostPages }));
  return { pages: reading.pages, notes: sizeNotes(reading.sizes) };
}

async function read(content: Buffer, mostPages: number): Promise<PdfReading> {
  const { stdout, signal, shortMessage } = await execa(
    process.execPath,
    [packageFile('dist/harness/server/papers/pdf-process.js'), String(mostPages)],
    { input: content, reject: false, timeout: (LIMITS.pdfSeconds + 1) * 1000, killSignal: 'SIGKILL' },
  );
  if (stdout) return JSON.parse(stdout);
  if (signal === undefined) throw new HarnessError(`the PDF reader failed: ${shortMessage}`);
  throw new Refusal(422, message('refusal.pdf-heavy'));
}

function sizeNotes(sizes: ReadonlyArray<readonly number[]>): Message[] {
  const others = sizes
    .map((size) => size.map((points) => Math.round(points * MM_PER_POINT)).sort((a, b) => a - b))
    .filter((size) => size.some((side, at) => Math.abs(side - A4_MM[at]) > SLACK_MM));
  if (others.length === 0) return [];
  const [[width, height]] = others;
  return [message('paper.not-a4', { count: others.length, width, height })];
}
