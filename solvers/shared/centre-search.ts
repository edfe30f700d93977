import type { Flow } from './flow.ts';
import type { Incumbent } from './incumbent.ts';

/** The centres to close or open, in that order. */
export type CentreMove = readonly number[];

/** Makes the move if it leaves the flow's value above `cutoff`. `trial` is scratch space. */
export function tryCentreMove(flow: Flow, trial: Flow, move: CentreMove, cutoff: number): boolean {
  trial.copyFrom(flow);
  for (const centre of move) trial.toggleCentre(centre);
  if (!trial.optimise(cutoff)) return false;
  flow.copyFrom(trial);
  return true;
}

/** Adds, drops and swaps the candidates until no such move improves the optimised flow. */
export function improveCentres(flow: Flow, candidates: readonly number[], incumbent: Incumbent): void {
  const trial = flow.clone();
  const swaps = candidates.flatMap((out) => candidates.map((into): CentreMove => [out, into]));
  const moves = [...candidates.map((centre): CentreMove => [centre]), ...swaps];
  for (let turn = 0, failures = 0; failures < moves.length; turn++, failures++) {
    const move = moves[turn % moves.length];
    if (move.length === 2 && (!flow.open[move[0]] || flow.open[move[1]])) continue;
    if (!tryCentreMove(flow, trial, move, flow.value())) continue;
    incumbent.consider(flow);
    failures = 0;
  }
}
