import { familiesOf } from '../../report/families.ts';
import type { PageData, PageInstance } from '../../report/html/page-data.ts';
import { gapOf } from '../../scoring/gap.ts';
import { mean } from '../../support/sum.ts';
import { timeOf, timesOf } from './measures.ts';

/** A point of a chart; `team` is a position in the page's teams. */
export interface GroupScore {
  readonly team: number;
  readonly group: string;
  readonly score: number;
}

export interface GapPoint {
  readonly team: number;
  readonly label: string;
  readonly timeMs: number;
  readonly gap: number;
}

/** The label of each instance's group, and the labels in the order of the axis. */
export interface Grouping {
  readonly labels: readonly string[];
  readonly order: readonly string[];
}

const MOST_SIZES = 10;

export function byFamily(instances: readonly PageInstance[]): Grouping {
  const labels = familiesOf(instances.map(({ name }) => name));
  return { labels, order: [...new Set(labels)].sort() };
}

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

export function groupScores({ teams }: PageData, { labels, order }: Grouping): GroupScore[] {
  return order.flatMap((group) => {
    const members = [...labels.keys()].filter((instance) => labels[instance] === group);
    return teams.map(({ runs }, team) => ({ team, group, score: mean(members.map((at) => runs[at]?.score ?? 0)) }));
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
