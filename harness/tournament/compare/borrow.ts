import { readBlob } from '../../store/blobs.ts';
import type { Result, Settings, StoredInstance } from '../../store/facts.ts';
import type { Facts } from '../../store/read-facts.ts';
import { currentResult, keysUnder } from '../../store/result-key.ts';
import { isOwed, type Player } from '../../store/state.ts';
import { unlessUnreadable } from '../nearby.ts';
import type { Tournament } from '../tournament.ts';

/**
 * Copies in the results that other run directories hold for these programs under the same conditions, so that what
 * `run` has just played is not played again. Returns how many.
 */
export function borrowResults(
  { judge, directory }: Tournament,
  settings: Settings,
  wanted: { readonly players: readonly Player[]; readonly instances: readonly StoredInstance[] },
  lenders: readonly Facts[],
): number {
  // Another directory's command numbers say nothing here, so each of its results must match this machine.
  const machine = settings.machine && { ...settings.machine, since: Number.POSITIVE_INFINITY };
  const keyOf = keysUnder({ ...settings, machine });
  const copy = (result: Result, folder: string): void => {
    if (result.plan !== null) directory.blobs.put('plans', readBlob(folder, 'plans', result.plan));
    if (result.buildLog !== null) directory.blobs.put('logs', readBlob(folder, 'logs', result.buildLog));
    directory.addResult({ ...result, command: settings.command });
  };
  let borrowed = 0;
  for (const { name: team, submission } of wanted.players) {
    const program = submission?.program;
    for (const instance of wanted.instances) {
      for (const { folder, results } of lenders) {
        if (!program || judge.storedResult(team, program, instance)) break;
        const result = currentResult(results, keyOf(program, instance), { team, instance: instance.name });
        if (!result || isOwed(result) || results.alteredAt(result) !== undefined) continue;
        borrowed += unlessUnreadable(() => copy(result, folder)).length;
      }
    }
  }
  return borrowed;
}
