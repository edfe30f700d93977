import { type Tally, tallyOf } from '../../scoring/comparison.ts';
import {
  type CappedInterval,
  type ClearAnswer,
  cappedIntervals,
  failuresThatOverturn,
} from '../../scoring/sequential.ts';
import { mean } from '../../support/sum.ts';
import { type VerdictChange, verdictChangesOf } from '../pairing.ts';
import type { Ending, FamilyPair } from './play.ts';

const LISTED = 5;

interface FamilyTally extends Tally {
  readonly family: string;
  readonly meanDifference: number;
}

/** What `compare --until-clear` found. A is the new program, and a positive difference favours it. */
export interface Summary extends Tally {
  readonly a: string;
  readonly b: string;
  readonly conclusion: ClearAnswer | 'budget-ended';
  /** The better one is not, if it fails where the other does not on more than 1 instance in this many. */
  readonly unlessFailsOneIn: number | null;
  readonly margin: number;
  readonly duplicates: number;
  readonly meanDifference: number;
  readonly intervals: readonly CappedInterval[];
  /** Where A is behind, worst first. */
  readonly worstFamilies: readonly FamilyTally[];
  readonly worstInstances: readonly FamilyPair[];
  readonly verdictChanges: readonly VerdictChange[];
  readonly directory: string;
}

export function summarise({ state, pairs, answer, duplicates }: Ending, margin: number): Summary {
  const { problem } = state.settings;
  const differencesOf = (some: readonly FamilyPair[]): number[] => some.map((pair) => pair.relativeDifference);
  const families = [...new Set(pairs.flatMap(({ family }) => family ?? []))].map((family) => {
    const own = pairs.filter((pair) => pair.family === family);
    return { family, ...tallyOf(own, problem), meanDifference: mean(differencesOf(own)) };
  });
  const [a, b] = state.teams;
  return {
    a: a.name,
    b: b.name,
    conclusion: answer ?? 'budget-ended',
    unlessFailsOneIn:
      answer === 'better' || answer === 'worse' ? failuresThatOverturn(differencesOf(pairs), margin) : null,
    margin,
    ...tallyOf(pairs, problem),
    duplicates,
    meanDifference: mean(differencesOf(pairs)),
    intervals: cappedIntervals(differencesOf(pairs), margin),
    worstFamilies: families
      .filter(({ meanDifference }) => meanDifference < 0)
      .sort((x, y) => x.meanDifference - y.meanDifference)
      .slice(0, LISTED),
    worstInstances: pairs
      .filter(({ relativeDifference }) => relativeDifference < 0)
      .sort((x, y) => x.relativeDifference - y.relativeDifference)
      .slice(0, LISTED),
    verdictChanges: verdictChangesOf(
      state.instances.flatMap(({ name: instance }, at) => {
        const [ofA, ofB] = [a.results[at], b.results[at]];
        return ofA && ofB ? { instance, ofA, ofB } : [];
      }),
    ),
    directory: state.folder,
  };
}
