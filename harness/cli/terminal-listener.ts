import { createInterface } from 'node:readline/promises';
import { english } from '../messages/english.ts';
import type { Text } from '../messages/message.ts';
import { inert, inertLines } from '../support/inert-text.ts';
import type { Listener } from '../tournament/listener.ts';
import { note, warn } from './output.ts';
import type { ProgressDisplay } from './progress.ts';

const PROGRESS_NOTE_MS = 5000;

/** Shows a tournament's messages on standard error, and puts its questions to whoever is at the terminal. */
export function terminalListener(progress: ProgressDisplay, signal: AbortSignal): Listener {
  const above = (write: (message: string) => void) => (text: Text) => {
    progress.clear();
    write(inert(english(text)));
  };
  const isAttended = process.stdin.isTTY && process.stderr.isTTY;
  return {
    note: above(note),
    warn: above(warn),
    noteProgress: throttled(above(note), PROGRESS_NOTE_MS),
    confirm: isAttended ? (question) => confirm(question, signal) : undefined,
    progress,
  };
}

function throttled(write: (message: string) => void, pauseMs: number): (message: string) => void {
  let writtenAt = Number.NEGATIVE_INFINITY;
  return (message) => {
    if (performance.now() - writtenAt < pauseMs) return;
    writtenAt = performance.now();
    write(message);
  };
}

async function confirm(question: string, signal: AbortSignal): Promise<boolean> {
  // Without line editing, Ctrl-C stays a signal.
  const lines = createInterface({ input: process.stdin, output: process.stderr, terminal: false });
  const ended = new Promise<string>((resolve) => lines.once('close', () => resolve('')));
  try {
    const answer = await Promise.race([lines.question(`${inertLines(question)} [y/N] `, { signal }), ended]);
    return /^y(es)?$/i.test(answer.trim());
  } finally {
    lines.close();
  }
}
