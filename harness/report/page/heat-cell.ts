import type { Verdict } from '../../problems/verdict.ts';
import type { PageRun } from '../html/page-data.ts';

/** Every cell says in letters what its colour says, so nothing rests on colour alone. */
export const VERDICT_CODES: Readonly<Record<Exclude<Verdict, 'ok'>, string>> = {
  negative: 'NEG',
  malformed: 'MAL',
  infeasible: 'INF',
  'time-limit': 'TLE',
  'memory-limit': 'MLE',
  'output-limit': 'OLE',
  crashed: 'CRA',
  'compile-error': 'CE',
  'judge-error': 'JE',
};

/** The lowest score of each shade. Good plans crowd near 3, so the steps narrow there. */
export const SHADES = [0, 2, 2.5, 2.8, 2.95, 3];

export function cellLook(run: PageRun | null): { readonly style: string; readonly label: string } {
  if (run === null) return { style: 'absent', label: '–' };
  if (run.verdict !== 'ok') {
    return { style: run.verdict === 'judge-error' ? 'absent' : 'failed', label: VERDICT_CODES[run.verdict] };
  }
  // Only the best plan may read as a full score.
  const label = run.score === 3 ? '3' : Math.min(run.score, 2.99).toFixed(2);
  return { style: `shade-${SHADES.findLastIndex((lowest) => run.score >= lowest)}`, label };
}
