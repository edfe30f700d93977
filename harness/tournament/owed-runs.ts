import type { JudgedRun } from '../results/api.ts';
import { judgedRunOf } from '../results/results.ts';
import { playersOf } from '../store/state.ts';
import { readProgram } from '../store/stored-program.ts';
import { runInWindow, unlessAborted } from '../support/in-window.ts';
import { plural } from '../support/plural.ts';
import type { Listener } from './listener.ts';
import { outdateViews } from './store-command.ts';
import type { Tournament } from './tournament.ts';

/** Asks the judge for every result that the directory lacks. Rejects on abort; nothing stored is lost. */
export async function playOwedRuns(
  tournament: Tournament,
  listener: Listener,
  onResult?: (run: JudgedRun) => void,
): Promise<void> {
  const { judge, runner, signal } = tournament;
  const state = tournament.state();
  const { folder, instances } = state;
  const entered = playersOf(state).flatMap(({ name, submission }) => {
    const program = submission?.program;
    if (!program) return [];
    const { parameters } = submission;
    const owes = instances.map((instance) => !judge.storedResult(name, program, instance, { parameters }));
    return { team: name, program, parameters, owes };
  });
  const owing = entered
    .filter(({ owes }) => owes.includes(true))
    .map((entry) => ({ ...entry, program: readProgram(folder, entry.program, entry.team) }));
  const owed = owing.reduce((sum, { owes }) => sum + owes.filter(Boolean).length, 0);

  const ignored = state.settings.instances.length - instances.length;
  listener.note(
    `${plural(state.teams.length, 'team')} on ${plural(instances.length, 'instance')}${ignored > 0 ? `, with ${ignored} more ignored` : ''}`,
  );
  listener.progress?.start(folder, owed, entered.length * instances.length - owed);
  if (owed === 0 || runner === undefined) return;
  outdateViews(folder, listener);

  /** Instance by instance, so that each is read once and soon forgotten. */
  function* jobs(): Generator<() => Promise<void>> {
    for (const [at, instance] of instances.entries()) {
      for (const entry of owing.filter(({ owes }) => owes[at])) {
        yield async () => {
          const result = await judge.resultOf(entry, instance);
          listener.progress?.finished();
          onResult?.(judgedRunOf(entry.team, instance.name, result));
        };
      }
    }
  }
  // A program whose outputs only need checking again is not built.
  const toBuild = owing.filter((entry) =>
    instances.some((instance, at) => entry.owes[at] && judge.mustRun(entry, instance)),
  );
  if (toBuild.length > 0) listener.progress?.building(toBuild.length);
  else listener.note('the stored outputs only need checking again, so no program runs');
  await unlessAborted(runner.prepare(toBuild.map(({ program }) => program)), signal);
  await runInWindow(jobs(), () => judge.window, signal);
}
