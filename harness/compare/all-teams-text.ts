import { signedPercent } from '../report/figures.ts';
import { showOfBest } from '../report/history-text.ts';
import { textTable } from '../report/text-table.ts';
import { plural } from '../support/plural.ts';
import type { AllTeams } from './all-teams.ts';
import { pValue } from './comparison-text.ts';

/** With more pairs than this, a terminal gets only those of the leader and of neighbours. */
const MOST_LISTED = 45;

export function describeAllTeams({ instances, unfinished, profile, pairs }: AllTeams): string {
  const order = profile.teams.map(({ team }) => team);
  const listed =
    pairs.length <= MOST_LISTED
      ? pairs
      : pairs.filter(({ a, b }) => a === order[0] || order.indexOf(b) === order.indexOf(a) + 1);
  const close = pairs.filter(({ conclusion }) => conclusion === 'too-close').length;
  return [
    ...(unfinished > 0 ? [`PROVISIONAL: left out ${plural(unfinished, 'instance')} with an unfinished run.`] : []),
    `Performance profile: the share of ${plural(instances, 'instance')} on which each is this close to the best`,
    profileTable(profile),
    '',
    `${plural(pairs.length, 'pair')}, with p corrected for their number by Holm's method`,
    pairTable(listed),
    ...(listed.length < pairs.length ? ["These are the leader's pairs and those of neighbours; --json has all."] : []),
    `Clear: ${pairs.length - close}. Too close to call: ${close}.`,
  ].join('\n');
}

function profileTable({ gaps, teams }: AllTeams['profile']): string {
  const titleOf = (gap: number): string => ({ 0: 'Best', 1: 'Scored' })[gap] ?? `${100 * gap}%`;
  return textTable(
    [['Entrant', 'left'], ['Of best', 'right'], ...gaps.map((gap) => [titleOf(gap), 'right'] as const)],
    teams.map(({ team, ofBest, within }) => [
      team,
      showOfBest(ofBest),
      ...within.map((share) => `${Math.floor(100 * share + 1e-9)}%`),
    ]),
  );
}

function pairTable(pairs: AllTeams['pairs']): string {
  return textTable(
    [
      ['A', 'left'],
      ['B', 'left'],
      ['Won-tied-lost', 'right'],
      ['Mean difference', 'right'],
      ['Corrected', 'left'],
      ['A is', 'left'],
    ],
    pairs.map(({ a, b, wins, ties, losses, meanDifference, adjustedP, conclusion }) => [
      a,
      b,
      [wins, ties, losses].join('-'),
      signedPercent(meanDifference),
      pValue(adjustedP),
      conclusion.replace('too-close', 'too close to call'),
    ]),
  );
}
