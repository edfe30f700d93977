// How a package turns its test cases into a score, whichever version of the format says it.
import type { GroupRule } from '../../scoring/groups.ts';
import type { Checking } from '../problem.ts';

export interface Scoring {
  /** Empty where the package states none, and its validator's scores are all that there is. */
  readonly rules: readonly GroupRule[];
  /** By a case's path. */
  readonly cases: ReadonlyMap<string, Pick<Checking, 'maxValue' | 'ownScore'>>;
  /** Whether a result on a sample can change the total. */
  readonly countsSamples: boolean;
}

export const SAMPLES = 'data/sample';
export const SECRET = 'data/secret';

export const PLAIN_RULE: Omit<GroupRule, 'path'> = {
  aggregation: 'sum',
  needs: 'all',
  error: 'worst',
  stopsAtRejection: false,
  rejectScore: '0',
  most: null,
  requires: [],
  graderArgs: [],
};
