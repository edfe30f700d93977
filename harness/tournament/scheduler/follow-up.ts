import { runsBehind } from '../../store/median-result.ts';
import { isDisturbed } from '../../store/rulings.ts';
import type { Player, State } from '../../store/state.ts';
import { plural } from '../../support/plural.ts';
import type { Tournament } from '../tournament.ts';
import { DisturbedRuns } from './disturbed-runs.ts';
import { missingSampleRuns } from './luck-sample.ts';
import { type NeededRun, runsToCount } from './needed-runs.ts';
import type { Scheduler } from './scheduler.ts';
import { TIERS } from './work.ts';

/** Retries of disturbed runs, and the sample for luck. They wait behind every run that a grade needs. */
export class FollowUp {
  private readonly tournament: Tournament;
  private readonly scheduler: Scheduler;
  private readonly stateNow: () => State;
  private readonly disturbed: DisturbedRuns;

  constructor(tournament: Tournament, scheduler: Scheduler, stateNow = (): State => tournament.state()) {
    this.tournament = tournament;
    this.scheduler = scheduler;
    this.stateNow = stateNow;
    this.disturbed = new DisturbedRuns(tournament, scheduler);
  }

  /** Resolves to whether disturbed runs are left that a free core would let us repeat. */
  repeatDisturbed(note?: (message: string) => void): Promise<boolean> {
    return this.disturbed.retry(
      () => runsOfDisturbedTeams(this.stateNow()),
      (runs) => note?.(`repeating ${plural(runs, 'run')} that other work on the machine disturbed`),
    );
  }

  /** Makes a few runs of each team with other seeds, for the review. A first look decides how many. */
  async sampleLuck(): Promise<void> {
    let made = 0;
    const look = (): Promise<void> =>
      this.scheduler.play({
        tier: () => TIERS.followUp,
        runs: () => missingSampleRuns(this.tournament, this.stateNow()),
        onResult: () => made++,
      });
    await look();
    if (made > 0) await look();
  }
}

function runsOfDisturbedTeams(state: State): NeededRun[] {
  const wasDisturbed = ({ results }: Player): boolean => results.some((result) => runsBehind(result).some(isDisturbed));
  const baseline = state.baseline && wasDisturbed(state.baseline) ? state.baseline : undefined;
  return runsToCount({ ...state, teams: state.teams.filter(wasDisturbed), baseline });
}
