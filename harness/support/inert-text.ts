/** Controls, line separators, and the marks that reorder what a reader sees. */
const ACTIVE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Users' text as one line that a terminal can only display: an escape becomes the visible `\x1b`. */
export function inert(text: string): string {
  return text.replace(ACTIVE, (control) => {
    const hex = control.charCodeAt(0).toString(16);
    return hex.length > 2 ? `\\u${hex}` : `\\x${hex.padStart(2, '0')}`;
  });
}

/** Like `inert`, but keeps line breaks and tabs. */
export function inertLines(text: string): string {
  return text.replace(/\r\n/g, '\n').replace(/[^\n\t]+/g, inert);
}
