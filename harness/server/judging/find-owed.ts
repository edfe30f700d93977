import { setTimeout as sleep } from 'node:timers/promises';
import { isOwed, playersOf } from '../../store/state.ts';
import type { Tournament } from '../../tournament/tournament.ts';
import type { Dispatcher } from './dispatcher.ts';
import type { Ledger } from './ledger.ts';
import { counts, type Owned } from './snapshot.ts';

const SLICE_MS = 10;

/**
 * Queues every submission that lacks a result under the latest settings. Those that count are queued before this
 * returns its promise. Reading all the others takes seconds, so it is done in slices, between requests.
 */
export async function findOwed(tournament: Tournament, ledger: Ledger, dispatcher: Dispatcher): Promise<void> {
  const { judge, signal } = tournament;
  const { state, owned } = ledger.now();
  for (const { name, submission, results } of playersOf(state))
    if (submission && results.some(isOwed)) dispatcher.add(submission.id, name);

  // A power cut can take a run's output and leave its result, and a grade needs its evidence.
  const lacksEvidence = ({ submission: { program }, team }: Owned): boolean =>
    program !== null &&
    judge.missing(state.instances.map((instance) => ({ team: team.name, program, instance }))).length > 0;

  let sliceEnds = 0;
  for (const each of [...owned.values()].sort((a, b) => b.submission.id - a.submission.id)) {
    if (performance.now() > sliceEnds) {
      ledger.freeMemory();
      await sleep(1);
      if (signal.aborted || tournament.judge !== judge) return;
      sliceEnds = performance.now() + SLICE_MS;
    }
    if (ledger.outcomeOf(each)?.spoilt !== false || (counts(each) && lacksEvidence(each)))
      dispatcher.add(each.submission.id, each.team.name);
  }
}
