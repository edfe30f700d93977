import { isBuiltIn } from '../intake/upload.ts';
import type { History } from '../results/history/history.ts';
import { type Progress, progressOf, type SinceLastRun } from '../results/history/last-run.ts';
import { directionOf } from '../results/score-state.ts';
import { rate, tallyOf } from '../scoring/comparison.ts';
import type { State } from '../store/state.ts';
import { inert } from '../support/inert-text.ts';
import { plural } from '../support/plural.ts';
import { shellWord } from '../support/shell-word.ts';
import { mean } from '../support/sum.ts';
import { showMean, signedPercent } from './figures.ts';
import { showOfBest } from './history-text.ts';

const MOST_PROGRAMS = 10;

/** The paragraph that `run` ends with, if any of the user's own programs played: the best of them, against their past. */
export function describeOwnPrograms(history: History, state: State): string[] {
  const own = progressOf(history, state)
    .filter(({ version, ofBest }) => ofBest !== null && !isBuiltIn(version.submission))
    .sort((a, b) => (b.ofBest ?? 0) - (a.ofBest ?? 0))
    .slice(0, MOST_PROGRAMS);
  if (own.length === 0) return [];
  const changes = own.flatMap(({ sinceLastRun }) => (sinceLastRun ? describeSinceLastRun(sinceLastRun, state) : []));
  const listing = `\`depot-judge history ${shellWord(history.path)}\` lists ${plural(history.versions.length, 'version')}.`;
  return [[...changes, inert(listing), ...own.map(describeOfBest)].join('\n')];
}

function describeOfBest({ version: { team, number, label }, ofBest }: Progress): string {
  return inert(
    `${team}, version ${number}${label === null ? '' : ` (${label})`}: ${showOfBest(ofBest)} of the best ever.`,
  );
}

/**
 * Such as "mine since its last run: mean difference -28.0%; better on 0 and worse on 3 of 3 instances; …". The
 * percentage is the one that `compare` gives: every instance weighs the same, and more is better in either direction.
 */
function describeSinceLastRun(change: SinceLastRun, { folder, settings }: State): string {
  const problem = directionOf(settings);
  const { team, pairs, isSameSource } = change;
  const rated = pairs.map((pair) => rate(pair, problem));
  const { wins, losses, instances, failures } = tallyOf(rated, problem);
  const opening = `${team} since its last run${change.folder === folder ? '' : `, in ${change.folder}`}`;
  if (pairs.every(({ a, b }) => a === b)) return inert(`${opening}: no change on ${plural(instances, 'instance')}.`);

  const solved = pairs.filter(({ a, b }) => a !== null && b !== null);
  const [now, then] = (['a', 'b'] as const).map((side) => mean(solved.map((pair) => Number(pair[side]))));
  const difference = mean(rated.map(({ relativeDifference }) => relativeDifference));
  const where = solved.length < instances ? ' where neither failed' : '';
  const clauses = [
    `mean difference ${signedPercent(difference)}`,
    `better on ${wins} and worse on ${losses} of ${plural(instances, 'instance')}`,
    solved.length > 0 && `mean ${problem.valueName} ${showMean(then)} → ${showMean(now)}${where}`,
    failures.a !== failures.b && `failures ${failures.b} → ${failures.a}`,
    isSameSource && 'the source is the same',
  ];
  return inert(`${opening}: ${clauses.filter(Boolean).join('; ')}.`);
}
