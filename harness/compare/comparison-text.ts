import type { ProblemFacts } from '../problems/problem.ts';
import { showMean, signedPercent } from '../report/figures.ts';
import { textTable } from '../report/text-table.ts';
import type { Estimate, RatedPair, Tally } from '../scoring/comparison.ts';
import { showDecimal } from '../support/decimal.ts';
import { inert } from '../support/inert-text.ts';
import { plural, someNames } from '../support/plural.ts';
import type { RunChanges, TeamComparison } from './pairing.ts';

type Named = Pick<TeamComparison, 'a' | 'b' | 'failures' | 'verdictChanges'>;

/** With fewer differing instances, even winning them all has p ≥ 0.05. */
const FEWEST_TO_TELL = 6;
/** More changed teams than this get a row each, but no details. */
const MOST_DETAILED = 3;

export function describeComparison(comparison: TeamComparison, problem: ProblemFacts): string {
  const { a, b, instances, test, unfinished, duplicates, valueDifference, largest } = comparison;
  const copies = duplicates > 0 ? `, not counting ${plural(duplicates, 'copy', 'copies')} of them` : '';
  // Where a value below zero is a loss, values are whole amounts of money.
  const isMoney = problem.lossScoresZero;
  const amount = (value: number): string => `${value > 0 ? '+' : ''}${showMean(isMoney ? Math.round(value) : value)}`;
  const [unit, base] = isMoney
    ? ['money', `better ${problem.valueName}`]
    : [problem.valueName, `larger ${problem.valueName}, where more favours ${a}`];
  const lines = [
    ...(unfinished > 0 ? [`PROVISIONAL: left out ${plural(unfinished, 'instance')} with an unfinished run.`] : []),
    `${a} against ${b} on ${plural(instances, 'instance')}${copies}`,
    `  ${describeTally(comparison)}`,
    `  mean difference: ${withInterval(comparison.relativeDifference, signedPercent)} of the ${base}`,
    ...(valueDifference ? [`  ${`in ${unit}:`.padEnd(16)} ${withInterval(valueDifference, amount)}`] : []),
    `  paired permutation test: ${pValue(test.p)} (${test.exact ? 'exact' : 'sampled'}, two-sided)`,
    ...failureLines(comparison, problem),
  ];
  const table = largest.length > 0 ? [pairsTable('Differ most', largest, comparison)] : [];
  return [...lines.map(inert), ...table, '', inert(conclusionOf(comparison))].join('\n');
}

export function describeTally({ wins, ties, losses }: Tally): string {
  return `${plural(wins, 'win')}, ${plural(ties, 'tie')}, ${plural(losses, 'loss', 'losses')}`;
}

export function failureLines({ a, b, failures }: Named, { lossScoresZero }: ProblemFacts): string[] {
  const runs = `runs that failed${lossScoresZero ? ' or lost money' : ''}`;
  const counts = `${a} ${failures.a}, ${b} ${failures.b}`;
  return failures.a + failures.b > 0 ? [`  ${runs}, each 100% behind one that scored: ${counts}`] : [];
}

export function conclusionOf({ a, b, instances, wins, losses, failures, conclusion }: TeamComparison): string {
  if (conclusion !== 'too-close') return `${a} is ${conclusion} than ${b}.`;
  if (instances > 0 && failures.a === instances && failures.b === instances)
    return `${a} and ${b} both fail on every instance. Is --problem the one that they solve?`;
  const sentence = `Too close to call on ${plural(instances, 'instance')}`;
  if (wins + losses === 0) return `${sentence}: they tie on every one.`;
  return wins + losses < FEWEST_TO_TELL
    ? `${sentence}: they differ on ${wins + losses}, and it takes at least ${FEWEST_TO_TELL} to tell.`
    : `${sentence}: chance could explain the difference. More instances may settle it.`;
}

export function describeChanges(changes: RunChanges, problem: ProblemFacts): string {
  const { before, after, sharedInstances, teams, settings, unfinishedTeams } = changes;
  const isProvisional = unfinishedTeams.length > 0 || teams.some(({ unfinished }) => unfinished > 0);
  const only = (folder: string, noun: string, names: readonly string[]): string[] => {
    return names.length > 0 ? [`Left out ${plural(names.length, noun)} only in ${folder}: ${someNames(names)}`] : [];
  };
  const heading = [
    ...(isProvisional ? ['PROVISIONAL: unfinished runs are left out.'] : []),
    `From ${before} to ${after}, on the ${plural(sharedInstances, 'instance')} they share`,
    `${before} is the earlier and ${after} the later, so Up means better in ${after}`,
    ...only(before, 'instance', changes.onlyBefore.instances),
    ...only(after, 'instance', changes.onlyAfter.instances),
    ...only(before, 'team', changes.onlyBefore.teams),
    ...only(after, 'team', changes.onlyAfter.teams),
    ...(unfinishedTeams.length > 0 ? [`No finished runs to compare: ${someNames(unfinishedTeams)}`] : []),
    ...settings.map((setting) => `The setting ${setting.name} went from ${setting.before} to ${setting.after}`),
  ];
  const changed = teams.filter(({ ties, instances, sourceChanged }) => ties < instances || sourceChanged);
  const details =
    changed.length <= MOST_DETAILED ? changed.map((team) => `\n${describeComparison(team, problem)}`) : [];
  return [...heading.map(inert), changesTable(teams), ...details].join('\n');
}

function changesTable(teams: RunChanges['teams']): string {
  return textTable(
    [
      ['Team', 'left'],
      ['Source', 'left'],
      ['Up', 'right'],
      ['Same', 'right'],
      ['Down', 'right'],
      ['New verdicts', 'right'],
      ['Mean change', 'right'],
      ['Now', 'left'],
    ],
    teams.map((team) => [
      team.team,
      team.sourceChanged ? 'changed' : 'same',
      ...[team.wins, team.ties, team.losses, team.verdictChanges.length].map(String),
      signedPercent(team.relativeDifference.mean),
      team.ties === team.instances ? 'unchanged' : team.conclusion.replace('too-close', 'too close to call'),
    ]),
  );
}

export function pairsTable(title: string, pairs: readonly RatedPair[], { a, b, verdictChanges }: Named): string {
  const rows = pairs.map((pair) => {
    const verdicts = verdictChanges.find(({ instance }) => instance === pair.instance);
    const shown = (side: 'a' | 'b'): string => (pair[side] === null ? `${verdicts?.[side]}` : showDecimal(pair[side]));
    return [pair.instance, shown('a'), shown('b'), signedPercent(pair.relativeDifference)];
  });
  return textTable(
    [
      [title, 'left'],
      [a, 'right'],
      [b, 'right'],
      ['Difference', 'right'],
    ],
    rows,
  );
}

function withInterval({ mean, low, high }: Estimate, format: (value: number) => string): string {
  return `${format(mean)} (95% interval ${format(low)} to ${format(high)})`;
}

export function pValue(p: number): string {
  return p < 0.0001 ? 'p < 0.0001' : `p = ${p.toFixed(4)}`;
}
