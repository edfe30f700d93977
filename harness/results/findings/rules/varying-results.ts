import { type Message, message, type Text } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import { type WhatIf, whatIfOn } from '../../../scoring/what-if.ts';
import { showDecimal } from '../../../support/decimal.ts';
import { groupBy } from '../../../support/group-by.ts';
import { mean } from '../../../support/sum.ts';
import { type Draw, drawsOf } from '../../luck.ts';
import type { Rule } from '../rule.ts';
import type { Entrant, PlayedSubject } from '../subject.ts';
import { points, sentences } from '../wording.ts';

interface Variation {
  readonly entrant: Entrant;
  readonly draws: readonly Draw[];
  /** The draws that gave another value, those that would move its points most first. */
  readonly differing: readonly Draw[];
  /** How far another run of every instance would typically move its total. */
  readonly swing: number;
}

/** A program that gives another value each time was graded on a draw. The grade follows the rules, so this is a note. */
export const varyingResults: Rule = (subject) => {
  const { state, board, entrants } = subject;
  const varying = entrants
    .map((entrant) => ({ entrant, draws: drawsOf(state, entrant.player) }))
    .filter(({ draws }) => draws.some(({ differs }) => differs));
  if (varying.length === 0) return [];
  const whatIf = whatIfOn(board);
  const variations = varying
    .map(({ entrant, draws }) => variationOf(entrant, draws, whatIf))
    .sort((a, b) => b.swing - a.swing);
  const teams = variations.map(({ entrant }) => entrant.name);
  const places = new Set(variations.flatMap(({ differing }) => differing.map(({ at }) => at)));
  const { repeats } = state.settings;
  return [
    {
      code: 'varying-results',
      level: 'note',
      teams,
      instances: state.instances.filter((_, at) => places.has(at)).map(({ name }) => name),
      message: sentences(
        message('finding.varying-results', { teams: firstNames(teams) }),
        example(subject, variations[0]),
        effect(subject, variations),
      ),
      remedy: (to) =>
        repeats === 1
          ? message('remedy.varying-results', { step: to.set('repeats', 5) })
          : message('remedy.varying-results.more', { repeats, step: to.correct('repeats', 'NUMBER') }),
    },
  ];
};

function variationOf(entrant: Entrant, draws: readonly Draw[], whatIf: WhatIf): Variation {
  const changes = changesInPoints(entrant, draws, whatIf);
  const differing = changes.filter(({ differs }) => differs).sort((a, b) => Math.abs(b.change) - Math.abs(a.change));
  // The instances' draws are independent, so their changes add up as squares.
  const swing = Math.sqrt(entrant.player.results.length * mean(changes.map(({ change }) => change ** 2)));
  return { entrant, draws, differing, swing };
}

function example({ state }: PlayedSubject, { entrant, differing: [{ at, value }] }: Variation): Message {
  const shown = (each: string | null | undefined): Text =>
    each == null ? message('finding.varying-results.no-value') : showDecimal(each);
  return message('finding.varying-results.example', {
    instance: state.instances[at].name,
    team: entrant.name,
    counted: shown(entrant.player.results[at]?.value),
    other: shown(value),
  });
}

/** Where groups of instances give the points, one instance has none of its own to change. */
function effect({ state }: PlayedSubject, variations: readonly Variation[]): Message {
  const teams = variations.map(({ entrant, draws, differing, swing }) => ({
    team: entrant.name,
    points: points(swing),
    tally: message('finding.varying-results.tally', { differing: differing.length, all: draws.length }),
  }));
  if (state.lookup.grouping) return sentences(...teams.map((team) => message('finding.varying-results.team', team)));
  return message('finding.varying-results.moves', {
    moves: teams.map((team) => message('finding.varying-results.move', team)),
  });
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
