// What differs between two uploads, file by file and line by line.
import { structuredPatch } from 'diff';
import type { SourceFile } from '../../../server/shared/staff-api.ts';

export interface Line {
  /** A `gap` stands for lines that are the same in both. */
  readonly kind: 'same' | 'added' | 'removed' | 'gap';
  readonly text: string;
  readonly before?: number;
  readonly after?: number;
}

export interface FileDifference {
  readonly path: string;
  /** Null if they cannot be compared. */
  readonly lines: readonly Line[] | null;
}

/** Two long files with nothing in common would keep the page busy for minutes. */
const MOST_MS = 1000;
const CONTEXT_LINES = 3;

export function linesOf(text: string): Line[] {
  const lines = withLineFeeds(text).replace(/\n$/, '').split('\n');
  return lines.map((line, at) => ({ kind: 'same', text: line, after: at + 1 }));
}

/** Files are paired by path. Two uploads of one file each are paired whatever their names. */
export function differencesBetween(before: readonly SourceFile[], after: readonly SourceFile[]): FileDifference[] {
  const older = before.length === 1 && after.length === 1 ? [{ ...before[0], path: after[0].path }] : before;
  return [...new Set([...after, ...older].map(({ path }) => path))].flatMap((path): FileDifference[] => {
    const [old, now] = [older, after].map((files) => files.find((file) => file.path === path));
    if (old?.hash === now?.hash) return [];
    const lines = old?.text === null || now?.text === null ? null : changedLines(old?.text ?? '', now?.text ?? '');
    return lines?.length === 0 ? [] : [{ path, lines }];
  });
}

function changedLines(before: string, after: string): Line[] | null {
  const patch = structuredPatch('', '', withLineFeeds(before), withLineFeeds(after), '', '', {
    context: CONTEXT_LINES,
    timeout: MOST_MS,
  });
  if (patch === undefined) return null;
  return patch.hunks.flatMap(({ oldStart, newStart, lines }) => {
    let [old, now] = [oldStart, newStart];
    const numbered = lines.map((line): Line => {
      const text = line.slice(1);
      if (line[0] === '+') return { kind: 'added', text, after: now++ };
      return line[0] === '-'
        ? { kind: 'removed', text, before: old++ }
        : { kind: 'same', text, before: old++, after: now++ };
    });
    return newStart > 1 ? [{ kind: 'gap', text: '' }, ...numbered] : numbered;
  });
}

/** Another editor's line ends are no difference. */
function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(/[^\n]$/, '$&\n');
}
