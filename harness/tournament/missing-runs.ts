import pLimit from 'p-limit';
import { taskOf } from '../problems/tasks/tasks.ts';
import type { JudgedRun } from '../results/api.ts';
import { reportedRunOf } from '../results/results.ts';
import { ignoredInstances, playersOf, type State } from '../store/state.ts';
import { setViewsAside } from '../store/views.ts';
import { unlessAborted } from '../support/in-window.ts';
import { plural } from '../support/plural.ts';
import { askGrader } from './ask-grader.ts';
import type { Listener } from './listener.ts';
import { chooseWorkingMain, hasOtherMains } from './other-mains.ts';
import { FollowUp } from './scheduler/follow-up.ts';
import { runsToCount } from './scheduler/needed-runs.ts';
import { Scheduler } from './scheduler/scheduler.ts';
import type { Work } from './scheduler/work.ts';
import type { Tournament } from './tournament.ts';

type OnResult = NonNullable<Work['onResult']>;

/** Makes every run that the directory lacks. Rejects on abort; nothing stored is lost. */
export async function playMissingRuns(
  tournament: Tournament,
  listener: Listener,
  onRun?: (run: JudgedRun) => void,
): Promise<void> {
  const onResult: OnResult = ({ team, instance }, result) => onRun?.(reportedRunOf(team, instance.name, result));
  const state = tournament.state();
  const { folder, instances, teams } = state;
  const needed = runsToCount(state);
  const missing = tournament.judge.missing(needed);

  const ignored = ignoredInstances(state).length;
  listener.note(
    `${plural(teams.length, 'team')} on ${plural(instances.length, state.round === 'final' ? 'final instance' : 'instance')}${ignored > 0 ? `, with ${ignored} more ignored` : ''}`,
  );
  listener.progress?.start(folder, missing.length, needed.length - missing.length);
  if (missing.length > 0) {
    setViewsAside(folder, listener.note);
    await new Scheduler(tournament).play({
      runs: () => missing,
      onBuild(programs) {
        if (programs > 0) listener.progress?.building(programs);
        else if (taskOf(state.settings).handsIn === 'program')
          listener.note('the stored outputs only need checking again, so no program runs');
      },
      onSkip: () => listener.progress?.finished(),
      onResult(run, result) {
        listener.progress?.finished();
        onResult(run, result);
      },
    });
  }
  await playOtherMains(tournament, state, listener, onResult);
  await new FollowUp(tournament, new Scheduler(tournament)).repeatDisturbed(listener.note);
  if (state.lookup.grouping) await finishGroups(tournament, listener, onResult);
}

/** Makes the runs that were skipped after a rejection, if its retry has passed. Then it calls the custom grader. */
async function finishGroups(tournament: Tournament, listener: Listener, onResult: OnResult): Promise<void> {
  for (;;) {
    const state = tournament.state();
    const lookup = tournament.judge.lookup();
    const unmade = tournament.judge.missing(runsToCount(state)).filter((run) => lookup.find(run) === undefined);
    if (unmade.length === 0) {
      for (const { name, results } of playersOf(state))
        await askGrader(tournament, name, () => state.lookup.grouping?.grade(results));
      return;
    }
    const scheduler = new Scheduler(tournament);
    await scheduler.play({
      runs: () => unmade,
      onResult,
    });
    await new FollowUp(tournament, scheduler).repeatDisturbed(listener.note);
  }
}

/** Replaces each guessed main file that failed everywhere with one that works, and makes that one's runs. */
async function playOtherMains(
  tournament: Tournament,
  before: State,
  listener: Listener,
  onResult: OnResult,
): Promise<void> {
  // A program is chosen without the final instances, as a server chooses it before the deadline.
  const live = before.liveRound?.();
  const { teams, instances, folder } = live?.instances.length ? live : before;
  const inTurn = pLimit(tournament.judge.runner.window);
  const changed = new Set<string>();
  const choosing = teams.map(async ({ name, submission, isWaiting }) => {
    if (!submission || isWaiting || !hasOtherMains(submission)) return;
    if (await inTurn(() => chooseWorkingMain(tournament, instances, name, submission.id))) changed.add(name);
  });
  await unlessAborted(Promise.all(choosing), tournament.signal);
  if (changed.size === 0) return;
  setViewsAside(folder, listener.note);
  const state = tournament.state();
  for (const { name, submission } of state.teams)
    if (changed.has(name))
      listener.note(`${name}: ${submission?.program?.guesses?.main} plays in place of the main file tried before`);
  await new Scheduler(tournament).play({
    runs: () => runsToCount(state).filter(({ team }) => changed.has(team)),
    onResult,
  });
}
