import type { Result, StoredInstance } from '../store/facts.ts';
import { isUnjudged } from '../store/state.ts';
import { HarnessError } from '../support/errors.ts';
import { requireJudged } from '../tournament/require-judged.ts';
import type { NeededRun } from '../tournament/scheduler/needed-runs.ts';
import { Scheduler } from '../tournament/scheduler/scheduler.ts';
import type { Tournament } from '../tournament/tournament.ts';
import type { Values } from './space.ts';

interface Play {
  readonly values: Values;
  readonly instance: StoredInstance;
}

/** Plays the tournament's one program with these parameters, and gives the results in order. */
export type Evaluator = (plays: readonly Play[]) => Promise<Result[]>;

/**
 * A stored result is never made again, even a disturbed one. The search then makes the same choices as before, so
 * repeating the command resumes it.
 */
export function evaluatorOf(tournament: Tournament, onRun: () => void): Evaluator {
  const [{ name: team, submission }] = tournament.state().teams;
  const program = submission?.program;
  if (!program) throw new HarnessError(`${team} has no program`);
  const scheduler = new Scheduler(tournament);
  return async (plays) => {
    const runs = plays.map(({ values, instance }): NeededRun => {
      const parameters = { ...submission.parameters, ...values };
      return { team, program, instance, parameters: Object.keys(parameters).length > 0 ? parameters : undefined };
    });
    const stored = tournament.judge.lookup();
    const results = new Map(runs.map((run) => [run, stored.find(run)]));
    const missing = runs.filter((run) => isUnjudged(results.get(run)));
    for (let count = missing.length; count < runs.length; count++) onRun();
    await scheduler.play({
      runs: () => missing,
      onResult(run, result) {
        requireJudged(team, result);
        results.set(run, result);
        onRun();
      },
    });
    return [...results.values()].map((result) => {
      requireJudged(team, result);
      return result as Result;
    });
  };
}
