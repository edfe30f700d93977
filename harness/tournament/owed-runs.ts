import type { JudgedRun } from '../results/api.ts';
import { judgedRunOf } from '../results/results.ts';
import { plural } from '../support/plural.ts';
import type { Listener } from './listener.ts';
import { outdateViews } from './revision/store-revision.ts';
import { runsToCount } from './scheduler/needed-runs.ts';
import { Scheduler } from './scheduler/scheduler.ts';
import type { Tournament } from './tournament.ts';

/** Makes every run that the directory lacks. Rejects on abort; nothing stored is lost. */
export async function playOwedRuns(
  tournament: Tournament,
  listener: Listener,
  onResult?: (run: JudgedRun) => void,
): Promise<void> {
  const state = tournament.state();
  const { folder, instances, settings, teams } = state;
  const needed = runsToCount(state);
  const missing = tournament.judge.missing(needed);

  const ignored = settings.instances.length - instances.length;
  listener.note(
    `${plural(teams.length, 'team')} on ${plural(instances.length, 'instance')}${ignored > 0 ? `, with ${ignored} more ignored` : ''}`,
  );
  listener.progress?.start(folder, missing.length, needed.length - missing.length);
  if (missing.length === 0) return;
  outdateViews(folder, listener);
  await new Scheduler(tournament).play({
    runs: () => missing,
    onBuild(programs) {
      if (programs > 0) listener.progress?.building(programs);
      else listener.note('the stored outputs only need checking again, so no program runs');
    },
    onResult({ team, instance }, result) {
      listener.progress?.finished();
      onResult?.(judgedRunOf(team, instance.name, result));
    },
  });
}
