import { type WhatIf, whatIfOn } from '../../../scoring/what-if.ts';
import { showDecimal } from '../../../support/decimal.ts';
import { groupBy } from '../../../support/group-by.ts';
import { plural } from '../../../support/plural.ts';
import { mean } from '../../../support/sum.ts';
import { type Draw, drawsOf } from '../../luck.ts';
import type { Doubt, Rule } from '../rule.ts';
import type { Entrant, PlayedSubject } from '../subject.ts';
import { points, regrade } from '../wording.ts';

/** A program that gives another value each time was graded on a draw. The grade follows the rules, so this is a note. */
export const varyingResults: Rule = (subject) => {
  const varying = subject.entrants
    .map((entrant) => ({ entrant, draws: drawsOf(subject.state, entrant.player) }))
    .filter(({ draws }) => draws.some(({ differs }) => differs));
  if (varying.length === 0) return [];
  const whatIf = whatIfOn(subject.board);
  return varying.map(({ entrant, draws }) => doubtOf(subject, entrant, draws, whatIf));
};

function doubtOf(subject: PlayedSubject, entrant: Entrant, draws: readonly Draw[], whatIf: WhatIf): Doubt {
  const { instances, settings } = subject.state;
  const { name, player } = entrant;
  const changes = changesInPoints(entrant, draws, whatIf);
  const differing = changes.filter(({ differs }) => differs).sort((a, b) => Math.abs(b.change) - Math.abs(a.change));
  const [{ at, value }] = differing;
  const shown = (each: string | null | undefined): string => (each == null ? 'no value' : showDecimal(each));
  // The instances' draws are independent, so their changes add up as squares.
  const swing = Math.sqrt(instances.length * mean(changes.map(({ change }) => change ** 2)));
  const effect =
    swing < 0.005
      ? 'None of them would have changed its points.'
      : `Another run of each instance would typically move its total by about ${points(swing)}.`;
  return {
    code: 'varying-results',
    level: 'note',
    teams: [name],
    instances: [...new Set(differing.map((draw) => instances[draw.at].name))],
    message:
      `The results of ${name} vary from run to run: ${differing.length} of ${plural(draws.length, 'repeat')} gave ` +
      `another value, such as ${shown(value)} on ${instances[at].name}, where ${shown(player.results[at]?.value)} ` +
      `counts. ${effect}`,
    remedy:
      settings.repeats === 1
        ? `To count the median of several runs, run ${regrade(subject, '--repeats', '5')}.`
        : `The median of ${settings.repeats} runs counts, which is steadier than one run. More \`--repeats\` steady it further.`,
  };
}

/** What each draw would add to the team's points. One scoring takes one draw from every instance. */
function changesInPoints(
  { name, player }: Entrant,
  draws: readonly Draw[],
  whatIf: WhatIf,
): Array<Draw & { readonly change: number }> {
  const counted = player.results.map((result) => result?.value ?? null);
  const before = whatIf(name, counted).scores;
  const byInstance = [...groupBy(draws, ({ at }) => at).values()];
  const layers = groupBy(
    byInstance.flatMap((own) => own.map((draw, layer) => ({ draw, layer }))),
    ({ layer }) => layer,
  );
  return [...layers.values()].flatMap((layer) => {
    const values = [...counted];
    for (const { draw } of layer) values[draw.at] = draw.value;
    const { scores } = whatIf(name, values);
    return layer.map(({ draw }) => ({ ...draw, change: scores[draw.at] - before[draw.at] }));
  });
}
