// A transcript has a line for each that was sent: `> ` starts the program's, and `< ` the interactor's.

/** What one of the two sent. Undefined if no transcript was kept, or its middle was cut. */
export function spokenBy(speaker: 'program' | 'interactor', transcript: Buffer): Buffer | undefined {
  const lines = transcript.toString().split('\n').filter(Boolean);
  if (lines.length === 0 || !lines.every((line) => /^[<>] /.test(line))) return undefined;
  const mark = speaker === 'program' ? '>' : '<';
  return Buffer.from(lines.flatMap((line) => (line[0] === mark ? `${line.slice(2)}\n` : [])).join(''));
}
