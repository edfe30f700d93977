import { rate, tallyOf } from '../scoring/comparison.ts';
import type { State } from '../store/state.ts';
import { inert } from '../support/inert-text.ts';
import { plural } from '../support/plural.ts';
import { mean } from '../support/sum.ts';
import type { SinceLastRun } from '../tournament/last-run.ts';
import { showMean, signedPercent } from './figures.ts';

/** Such as "mine since its last run: mean profit 1,000 → 720 (-28.0%); better on 0, worse on 3 of 3 instances." */
export function describeSinceLastRun(change: SinceLastRun, { folder, settings: { problem } }: State): string {
  const { team, pairs, isSameSource } = change;
  const rated = pairs.map((pair) => rate(pair, problem));
  const { wins, losses, instances, failures } = tallyOf(rated, problem);
  const opening = `${team} since its last run${change.folder === folder ? '' : `, in ${change.folder}`}`;
  if (pairs.every(({ a, b }) => a === b)) return inert(`${opening}: no change on ${plural(instances, 'instance')}.`);

  const solved = pairs.filter(({ a, b }) => a !== null && b !== null);
  const [now, then] = (['a', 'b'] as const).map((side) => mean(solved.map((pair) => Number(pair[side]))));
  const share = then === 0 ? '' : ` (${signedPercent((now - then) / Math.abs(then))})`;
  const where = solved.length < instances ? ' where neither failed' : '';
  const clauses = [
    solved.length > 0 && `mean ${problem.valueName} ${showMean(then)} → ${showMean(now)}${share}${where}`,
    `better on ${wins} and worse on ${losses} of ${plural(instances, 'instance')}`,
    failures.a !== failures.b && `failures ${failures.b} → ${failures.a}`,
    isSameSource && 'the source is the same',
  ];
  return inert(`${opening}: ${clauses.filter(Boolean).join('; ')}.`);
}
