import { familyOfName } from '../../problems/depot/generator/generate.ts';
import { gapTo } from '../../scoring/gap.ts';
import type { PageData, PageInstance } from '../html/page-data.ts';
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
const STORE_BANDS = [10, 50, 100, 250, 500, 1000];

export function byFamily(instances: readonly PageInstance[]): Grouping {
  const labels = instances.map(({ name }) => familyOfName(name) ?? 'other');
  return { labels, order: [...new Set(labels)].sort() };
}

/** By centres × stores or, where there are too many of those to read, by bands of stores. */
export function bySize(instances: readonly PageInstance[]): Grouping {
  const exact = ({ centres, stores }: PageInstance): string => `${centres} × ${stores}`;
  const banded = ({ stores }: PageInstance): string => `≤ ${STORE_BANDS.find((most) => stores <= most)} stores`;
  const label = new Set(instances.map(exact)).size <= MOST_SIZES ? exact : banded;
  const smallestFirst = instances.toSorted((a, b) => a.stores - b.stores || a.centres - b.centres);
  return { labels: instances.map(label), order: [...new Set(smallestFirst.map(label))] };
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
  const ceilings = data.instances.map(({ bound, range }) => (bounded ? bound?.upperBound : range?.z1) ?? 0);
  return data.teams.flatMap((entry, team) => {
    const gaps = entry.runs.map((run, at) => gapTo(ceilings[at], run?.profit ?? null));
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

function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
