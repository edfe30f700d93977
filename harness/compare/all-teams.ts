import { directionOf } from '../results/score-state.ts';
import { compareAllPairs, gapsToBest, type PairOutcome, shareWithin } from '../scoring/all-pairs.ts';
import { isUnjudged, playersOf, type State } from '../store/state.ts';
import { InputError } from '../support/errors.ts';
import { mean } from '../support/sum.ts';

const MOST_TEAMS = 60;
const PROFILE_GAPS = [0, 0.001, 0.01, 0.02, 0.05, 0.1, 0.25, 0.5, 1];

/** What `compare DIR --json` prints. */
export interface AllTeams {
  readonly instances: number;
  /** Instances that are left out because someone's run is missing or ended in `judge-error`. */
  readonly unfinished: number;
  /** Best first, by the mean ratio to the best of them. `within[k]` is the share of instances within `gaps[k]` of it. */
  readonly profile: {
    readonly gaps: readonly number[];
    readonly teams: ReadonlyArray<{ readonly team: string; readonly ofBest: number; readonly within: number[] }>;
  };
  readonly pairs: ReadonlyArray<Omit<PairOutcome, 'a' | 'b'> & { readonly a: string; readonly b: string }>;
}

export function compareAllTeams(state: State, seed: number): AllTeams {
  const { folder, instances, settings } = state;
  const players = playersOf(state).filter(({ submission }) => submission !== null);
  if (players.length < 2)
    throw new InputError(`${folder}: it takes two entrants; to compare versions, name two, as in \`compare DIR 2 1\``);
  if (players.length > MOST_TEAMS)
    throw new InputError(`${folder}: ${players.length} entrants are more than ${MOST_TEAMS}; name two to compare`);
  const distinct = [...new Map(instances.map(({ hash }, at) => [hash, at])).values()];
  const finished = distinct.filter((at) => players.every(({ results }) => !isUnjudged(results[at])));
  if (finished.length === 0)
    throw new InputError(`${folder}: no instance has a finished run of every entrant; \`run --out\` finishes them`);

  const values = players.map(({ results }) => finished.map((at) => results[at]?.value ?? null));
  const ranked = gapsToBest(values, directionOf(settings))
    .map((gaps, at) => ({
      team: players[at].name,
      ofBest: mean(gaps.map((gap) => 1 - (gap ?? 1))),
      within: PROFILE_GAPS.map((most) => shareWithin(gaps, most)),
      values: values[at],
    }))
    .sort((x, y) => y.ofBest - x.ofBest);
  const pairs = compareAllPairs(
    ranked.map((row) => row.values),
    directionOf(settings),
    seed,
  );
  return {
    instances: finished.length,
    unfinished: distinct.length - finished.length,
    profile: { gaps: PROFILE_GAPS, teams: ranked.map(({ values: _, ...row }) => row) },
    pairs: pairs.map((pair) => ({ ...pair, a: ranked[pair.a].team, b: ranked[pair.b].team })),
  };
}
