import type { ShownVerdict } from '../../messages/shown-verdict.ts';
import type { PageRun } from '../../report/html/page-data.ts';

/** Every cell says in letters what its colour says, so nothing rests on colour alone. */
const VERDICT_CODES: Readonly<Record<Exclude<ShownVerdict, 'ok'>, string>> = {
  negative: 'NEG',
  malformed: 'MAL',
  infeasible: 'INF',
  'wrong-answer': 'WA',
  'no-answer': 'NONE',
  'time-limit': 'TLE',
  'memory-limit': 'MLE',
  'output-limit': 'OLE',
  crashed: 'CRA',
  'compile-error': 'CE',
  unreadable: 'FILE',
  'no-program': 'NOP',
  'judge-error': 'JE',
  skipped: 'SKIP',
};

/** The lowest score of each shade, out of 3. Good answers crowd near full marks, so the steps narrow there. */
const SHADES = [Number.NEGATIVE_INFINITY, 2, 2.5, 2.8, 2.95, 3];
const COMPACT = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

export function shadesOf(fullMarks: number): number[] {
  return SHADES.map((lowest) => (lowest === 3 ? fullMarks : lowest * (fullMarks / 3)));
}

/** A score in about four characters. */
export function shortScore(score: number): string {
  return Math.abs(score) < 10 ? String(Number(score.toFixed(2))) : COMPACT.format(score);
}

export function cellLook(run: PageRun | null, fullMarks: number): { readonly style: string; readonly label: string } {
  if (run === null) return { style: 'absent', label: '–' };
  if (run.verdict !== 'ok') {
    const isAbsent = run.verdict === 'judge-error' || run.verdict === 'skipped';
    return { style: isAbsent ? 'absent' : 'failed', label: VERDICT_CODES[run.verdict] };
  }
  const { score, weight = 1 } = run;
  const shade = Math.max(
    0,
    shadesOf(fullMarks * weight).findLastIndex((lowest) => score >= lowest),
  );
  return { style: `shade-${shade}`, label: scoreLabel(score, fullMarks * weight) };
}

/** Only a full score may read as one. */
function scoreLabel(score: number, fullMarks: number): string {
  if (score === fullMarks) return shortScore(score);
  if (Math.abs(score) < 10 && fullMarks <= 10)
    return (score < fullMarks ? Math.min(score, fullMarks - 0.01) : score).toFixed(2);
  const label = shortScore(score);
  return score < fullMarks && label === shortScore(fullMarks) ? `<${label}` : label;
}
