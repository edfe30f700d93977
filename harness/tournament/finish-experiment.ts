// How `compare` and `tune` leave a run directory, so that `score`, `report` and `verify` can read it.
import { scoreState } from '../results/score-state.ts';
import type { Settings, StoredInstance } from '../store/facts.ts';
import { type State, unfinishedRuns } from '../store/state.ts';
import type { Tournament } from './tournament.ts';

interface Closing {
  readonly instances: readonly StoredInstance[];
  /** Where they came from. A later command shows this in place of their path. */
  readonly origin: string;
  /** The baseline has not played these instances, so the standings stay provisional if it is kept. */
  readonly keepsBaseline: boolean;
}

/**
 * Lists the instances that an experiment chose as it went, and stores the standings on them. Results are found by
 * content, so an experiment that is interrupted before this loses none.
 */
export function storeClosingRevision(tournament: Tournament, { instances, origin, keepsBaseline }: Closing): State {
  const { directory, settings } = tournament;
  directory.addSettings({
    ...settings,
    ...(!keepsBaseline && withoutBaseline(tournament.state())),
    command: settings.command + 1,
    instances: [...instances],
    paths: { ...settings.paths, instances: origin },
  });
  return storeStandings(tournament);
}

/** Does nothing while a run is missing. */
export function storeStandings(tournament: Tournament): State {
  const state = tournament.state();
  if (unfinishedRuns(state) === 0) tournament.directory.writeStandings(scoreState(state).standings);
  return state;
}

/** The formula may use the baseline, so the default one takes its place. */
function withoutBaseline({ teams }: State): Partial<Settings> {
  const lineUp = teams.flatMap(({ submission }) => submission?.id ?? []);
  return { lineUp, formula: undefined, tie: undefined, fullMarks: undefined };
}
