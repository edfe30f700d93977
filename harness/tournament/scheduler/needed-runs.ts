import { uploadsFor } from '../../store/counted-uploads.ts';
import type { StoredInstance, StoredProgram, Submission } from '../../store/facts.ts';
import { instancesOfRound } from '../../store/finals.ts';
import type { RunId } from '../../store/result-lookup.ts';
import { type Player, playersOf, type State } from '../../store/state.ts';

/** A run that the scheduler can make: it names the program's files too. */
export interface NeededRun extends RunId {
  readonly program: StoredProgram;
}

/** The runs that a team's submission needs on one instance. The batch, the server and `compare` all ask this. */
export function neededRuns(
  { settings }: Pick<State, 'settings'>,
  team: string,
  { program, parameters }: Submission,
  instance: StoredInstance,
): NeededRun[] {
  if (program === null) return [];
  return Array.from({ length: settings.repeats }, (_, repeat) => ({ team, program, parameters, repeat, instance }));
}

/** Every run that a grade rests on. They come instance by instance, so that each is read once and soon forgotten. */
export function runsToCount(state: State): NeededRun[] {
  const players = playersOf(state);
  const ready = players.filter(({ isWaiting }) => !isWaiting);
  // The live round gives no points once the final one has begun, but it tells how the ranks moved.
  const earlier = state.round === 'final' ? instancesOfRound(state.settings, 'live') : [];
  return [...runsOn(state, state.instances, ready), ...runsOn(state, earlier, players)];
}

function runsOn(state: State, instances: readonly StoredInstance[], players: readonly Player[]): NeededRun[] {
  return instances.flatMap((instance) =>
    players.flatMap((player) =>
      uploadsFor(state.settings, player, instance.name).flatMap((upload) =>
        neededRuns(state, player.name, upload, instance),
      ),
    ),
  );
}
