import type { ProblemFacts } from '../../problems/problem.ts';
import { signedPercent } from '../../report/figures.ts';
import { textTable } from '../../report/text-table.ts';
import { FEWEST_INSTANCES } from '../../scoring/sequential.ts';
import { inert } from '../../support/inert-text.ts';
import { plural } from '../../support/plural.ts';
import { describeTally, failureLines, pairsTable } from '../comparison-text.ts';
import type { Summary } from './summary.ts';

/** With none in n, a rate of 3/n or more would have shown 95 times in 100. */
const RULE_OF_THREE = 3;

export function describeSummary(summary: Summary, problem: ProblemFacts): string {
  const { a, b, instances, duplicates } = summary;
  const repeats = duplicates > 0 ? `, not counting ${plural(duplicates, 'repeat')}` : '';
  const lines = [
    `${a} against ${b} on ${plural(instances, 'fresh instance')}${repeats}`,
    `  ${describeTally(summary)}`,
    `  mean difference: ${signedPercent(summary.meanDifference)}, where more favours ${a}`,
    ...failureLines(summary, problem),
  ];
  return [...lines.map(inert), '', inert(conclusionSentence(summary)), '', ...lossLines(summary)].join('\n');
}

export function conclusionSentence(summary: Summary): string {
  const { a, b, instances, conclusion, margin, failures } = summary;
  if (failures.a === instances && failures.b === instances) return `${a} and ${b} both fail on every instance.`;
  if (conclusion === 'equal') return `${a} and ${b} are equal to within ${exactPercent(margin)}.`;
  if (conclusion !== 'budget-ended') return `${a} is ${conclusion} than ${b}${proviso(summary)}`;
  const advice =
    instances < FEWEST_INSTANCES
      ? `It takes at least ${FEWEST_INSTANCES} that differ from each other.`
      : 'A larger --budget carries on from here, and a wider --margin settles sooner.';
  return `Still too close to call when the budget ended, after ${plural(instances, 'instance')}. ${advice}`;
}

/** Few instances cannot show a rare failure, and one failure outweighs many small wins. */
function proviso({ a, b, conclusion, unlessFailsOneIn, instances, failures }: Summary): string {
  if (unlessFailsOneIn === null) return '.';
  const [leader, failed] = conclusion === 'better' ? ['it', failures.a] : [b, failures.b];
  const enough = (RULE_OF_THREE * unlessFailsOneIn).toLocaleString('en');
  const seen = `${conclusion === 'better' ? a : b} failed on ${failed || 'none'} of these ${instances}`;
  const rest =
    failed === 0 && instances < RULE_OF_THREE * unlessFailsOneIn ? `; it takes about ${enough} to rule that out` : '';
  return `, unless ${leader} fails more often than 1 in ${unlessFailsOneIn.toLocaleString('en')}. ${seen}${rest}.`;
}

function lossLines(summary: Summary): string[] {
  const { a, worstFamilies, worstInstances, directory } = summary;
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
    pairsTable('Instance', worstInstances, summary),
  ];
}

function exactPercent(fraction: number): string {
  return `${Number((100 * fraction).toPrecision(10))}%`;
}
