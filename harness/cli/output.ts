import { inertLines } from '../support/inert-text.ts';

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function printJson(value: unknown): void {
  // JSON leaves C1 controls and direction marks raw, and a terminal would obey them.
  const escaped = JSON.stringify(value, null, 2).replace(
    /[\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  print(escaped);
}

/** Progress and remarks go to standard error, so that standard output holds results only. */
export function note(message: string): void {
  process.stderr.write(`${inertLines(message)}\n`);
}

export function warn(message: string): void {
  note(`warning: ${message}`);
}
