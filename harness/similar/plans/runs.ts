// Which results hold the plans to compare. Once the finals have begun, both rounds do.
import type { StoredInstance } from '../../store/facts.ts';
import { type Player, playersOf, type State } from '../../store/state.ts';
import type { Team, Upload } from '../teams.ts';

/** One program's results, with the run directory that holds their plans. */
export interface Runs {
  readonly folder: string;
  readonly results: Player['results'];
}

/** An upload is the starter if less than this share of its fingerprints are its own, and no more than about five lines'. */
const OWN = { share: 0.1, most: 200 };

export function instancesOf(state: State): StoredInstance[] {
  return roundsOf(state).flatMap(({ instances }) => instances);
}

export function countedRuns({ state, player }: Team): Runs {
  const players = roundsOf(state).flatMap(playersOf);
  return {
    folder: state.folder,
    results: players.flatMap(({ name, results }) => (name === player.name ? results : [])),
  };
}

/** The starter is never run, but a team that hands it in all but unchanged shows what it prints. */
export function runsOfStarter({ state, player, uploads }: Team, starter: ReadonlySet<number>): Runs[] {
  const isStarter = ({ fingerprints }: Upload): boolean => {
    const own = fingerprints.filter((fingerprint) => !starter.has(fingerprint)).length;
    return own < Math.min(OWN.share * fingerprints.length, OWN.most);
  };
  return uploads.filter(isStarter).map(({ submission }) => ({
    folder: state.folder,
    results: instancesOf(state).map((instance) => state.lookup.counted(player.name, submission, instance)),
  }));
}

function roundsOf(state: State): State[] {
  return state.liveRound ? [state.liveRound(), state] : [state];
}
