const LONGEST = 160;

/** The first line of a program's or a checker's words, shortened to fit in a sentence. */
export function shortLine(text: string): string {
  const [line] = text.trim().split('\n');
  return line.length > LONGEST ? `${line.slice(0, LONGEST)}…` : line;
}
