import type { ProblemFacts } from '../problems/problem.ts';
import { signedPercent } from '../report/figures.ts';
import { textTable } from '../report/text-table.ts';
import { FEWEST_INSTANCES } from '../scoring/sequential.ts';
import { inert } from '../support/inert-text.ts';
import { plural } from '../support/plural.ts';
import { describeTally, failureLines, pairsTable } from './comparison-text.ts';
import type { TrialSummary } from './trial.ts';

/** With none in n, a rate of 3/n or more would have shown 95 times in 100. */
const RULE_OF_THREE = 3;

export function describeTrial(trial: TrialSummary, problem: ProblemFacts): string {
  const { a, b, instances, duplicates, failures, intervals } = trial;
  const repeats = duplicates > 0 ? `, not counting ${plural(duplicates, 'repeat')}` : '';
  const rarest = Math.floor(instances / RULE_OF_THREE);
  const lines = [
    `${a} against ${b} on ${plural(instances, 'fresh instance')}${repeats}`,
    `  ${describeTally(trial)}`,
    `  mean difference: ${signedPercent(trial.meanDifference)}, where more favours ${a}`,
    '  95% intervals for it, valid although it was looked at after every batch:',
    ...intervals.map(({ cap, low, high }) => {
      const counting =
        cap < 1 ? `with no instance counting for more than ${exactPercent(cap)}` : 'with each counting in full';
      return `    ${signedPercent(low)} to ${signedPercent(high)} ${counting}`;
    }),
    ...failureLines(trial, problem),
    ...(failures.a === 0 && rarest > 1
      ? [`  ${a} never failed, but a fault on fewer than 1 instance in ${rarest} could be missed`]
      : []),
  ];
  return [...lines.map(inert), '', inert(trialConclusion(trial)), '', ...lossLines(trial)].join('\n');
}

export function trialConclusion({ a, b, instances, conclusion, margin, failures }: TrialSummary): string {
  if (failures.a === instances && failures.b === instances) return `${a} and ${b} both fail on every instance.`;
  if (conclusion === 'equal') return `${a} and ${b} are equal to within ${exactPercent(margin)}.`;
  if (conclusion !== 'budget-ended') return `${a} is ${conclusion} than ${b}.`;
  const advice =
    instances < FEWEST_INSTANCES
      ? `It takes at least ${FEWEST_INSTANCES} that differ from each other.`
      : 'A larger --budget carries on from here, and a wider --margin settles sooner.';
  return `Still too close to call when the budget ended, after ${plural(instances, 'instance')}. ${advice}`;
}

function lossLines(trial: TrialSummary): string[] {
  const { a, worstFamilies, worstInstances, directory } = trial;
  if (worstInstances.length === 0) return [inert(`${a} loses on no instance.`)];
  const families = textTable(
    [
      ['Family', 'left'],
      ['Wins', 'right'],
      ['Ties', 'right'],
      ['Losses', 'right'],
      ['Mean difference', 'right'],
    ],
    worstFamilies.map(({ family, wins, ties, losses, meanDifference }) => {
      return [family, ...[wins, ties, losses].map(String), signedPercent(meanDifference)];
    }),
  );
  return [
    inert(`Where ${a} loses most (\`depot-judge report ${directory}\` shows each run):`),
    ...(worstFamilies.length > 0 ? [families] : []),
    pairsTable('Instance', worstInstances, trial),
  ];
}

function exactPercent(fraction: number): string {
  return `${Number((100 * fraction).toPrecision(10))}%`;
}
