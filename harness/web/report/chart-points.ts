import type { Grouping } from '../../report/grouping.ts';
import type { PageData, PageInstance } from '../../report/html/page-data.ts';
import { gapOf } from '../../scoring/gap.ts';
import { mean } from '../../support/sum.ts';
import { timeOf, timesOf } from './measures.ts';

/** A point of a chart; `team` is a position in the page's teams. */
export interface GroupGap {
  readonly team: number;
  readonly group: string;
  readonly gap: number;
}

export interface GapPoint {
  readonly team: number;
  readonly label: string;
  readonly timeMs: number;
  readonly gap: number;
}

const MOST_SIZES = 10;

/** The product of a size's numbers, to order sizes by. */
export function volumeOf(size: string): number {
  return (size.match(/\d+/g) ?? []).reduce((product: number, side) => product * Number(side), 1);
}

/** By size or, where there are too many of those to read, by bands that each end at a size. */
export function bySize(instances: readonly PageInstance[]): Grouping {
  const sizes = [...new Set(instances.map(({ size }) => size))].sort((a, b) => volumeOf(a) - volumeOf(b));
  const width = Math.ceil(sizes.length / MOST_SIZES);
  const bandOf = (at: number): string => `≤ ${sizes[Math.min(sizes.length, at - (at % width) + width) - 1]}`;
  const bands = new Map(sizes.map((size, at) => [size, width === 1 ? size : bandOf(at)]));
  return { labels: instances.map(({ size }) => bands.get(size) ?? size), order: [...new Set(bands.values())] };
}

/** The page as it would be with only the instances at these positions. */
export function narrowedTo(data: PageData, positions: readonly number[]): PageData {
  return {
    ...data,
    instances: positions.map((at) => data.instances[at]),
    teams: data.teams.map((team) => ({ ...team, runs: positions.map((at) => team.runs[at]) })),
  };
}

/** One team's gap to the best known value on each instance. */
export function gapsToKnown({ teams, instances, rules }: PageData, team: number): number[] {
  return instances.map(({ bestKnown, range }, at) =>
    gapOf(bestKnown ?? '0', teams[team].runs[at]?.value ?? null, rules, range?.worst),
  );
}

export function groupGaps(data: PageData, { labels, order }: Grouping): GroupGap[] {
  const gaps = data.teams.map((_, team) => gapsToKnown(data, team));
  return order.flatMap((group) => {
    const members = [...labels.keys()].filter((instance) => labels[instance] === group);
    return gaps.map((own, team) => ({ team, group, gap: mean(members.map((at) => own[at])) }));
  });
}

/** Gaps are to the bounds only if every instance has one, so that a chart never mixes two yardsticks. */
export function hasEveryBound({ instances }: PageData): boolean {
  return instances.every(({ bound }) => bound !== null);
}

/** A point for each team or, when the page has only one team, for each of its runs. */
export function gapPoints(data: PageData): GapPoint[] {
  const bounded = hasEveryBound(data);
  const targets = data.instances.map(
    ({ bound, range }) => (bounded ? (bound?.limit ?? bound?.best) : range?.best) ?? '0',
  );
  return data.teams.flatMap((entry, team) => {
    const gaps = entry.runs.map((run, at) =>
      gapOf(targets[at], run?.value ?? null, data.rules, data.instances[at].range?.worst),
    );
    if (data.teams.length > 1) {
      const times = timesOf(entry);
      return times.length === 0 ? [] : [{ team, label: entry.name, timeMs: mean(times), gap: mean(gaps) }];
    }
    return entry.runs.flatMap((run, at) => {
      const timeMs = timeOf(run);
      return timeMs === null ? [] : [{ team, label: data.instances[at].name, timeMs, gap: gaps[at] }];
    });
  });
}
