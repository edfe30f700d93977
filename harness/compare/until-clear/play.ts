import { directionOf } from '../../results/score-state.ts';
import { type RatedPair, rate, tallyOf } from '../../scoring/comparison.ts';
import { type ClearAnswer, clearAnswer } from '../../scoring/sequential.ts';
import type { StoredInstance } from '../../store/facts.ts';
import type { State } from '../../store/state.ts';
import { setViewsAside } from '../../store/views.ts';
import { plural } from '../../support/plural.ts';
import { storeClosingRevision } from '../../tournament/finish-experiment.ts';
import {
  type Generated,
  generateInstances,
  generatorOf,
  planBatches,
  type Sampling,
} from '../../tournament/fresh-instances.ts';
import type { Listener } from '../../tournament/listener.ts';
import type { Options } from '../../tournament/options.ts';
import { requireJudged } from '../../tournament/require-judged.ts';
import { runsToCount } from '../../tournament/scheduler/needed-runs.ts';
import { Scheduler } from '../../tournament/scheduler/scheduler.ts';
import type { Tournament } from '../../tournament/tournament.ts';
import { describeTally } from '../comparison-text.ts';
import { type CopyResults, resultCopierFor } from '../copy-results.ts';
import { openPair, type Pair } from '../play-pair.ts';

export interface UntilClear extends Sampling {
  /** Programs that differ by less than this fraction are equal. */
  readonly margin: number;
}

export interface FamilyPair extends RatedPair {
  /** Null where the generator has one kind of instance. */
  readonly family: string | null;
}

export interface Ending {
  /** Its instances are those that were generated. */
  readonly state: State;
  readonly pairs: readonly FamilyPair[];
  /** Null if the budget ended first. */
  readonly answer: ClearAnswer | null;
  /** How many generated instances had been played already, and so did not count. */
  readonly duplicates: number;
}

/** Plays both programs on batch after batch of generated instances, until the answer is clear or the budget ends. */
export async function playUntilClear(
  pair: Pair,
  options: Options,
  request: UntilClear,
  listener: Listener,
): Promise<Ending> {
  const requireProblem: Options['requireProblem'] = (problem) => void planBatches(generatorOf(problem), request);
  const tournament = await openPair(pair, { ...options, requireProblem, generatesInstances: true }, listener);
  try {
    const { directory, problem } = tournament;
    const state = tournament.state();
    setViewsAside(directory.folder, listener.note);

    const copyResults = options.fresh ? undefined : resultCopierFor(tournament);
    const played = new Map<string, StoredInstance>();
    const pairs: FamilyPair[] = [];
    let [answer, generated]: [ClearAnswer | null, number] = [null, 0];
    for (const wanted of planBatches(generatorOf(problem), request)) {
      const batch = (await generateInstances(tournament, wanted)).filter(({ instance }) => {
        return !played.has(instance.hash) && played.set(instance.hash, instance);
      });
      generated += wanted.length;
      pairs.push(...(await playBatch(tournament, state, batch, copyResults)));
      const tally = tallyOf(pairs, problem);
      listener.noteProgress?.(
        `${plural(tally.instances, 'instance')} of at most ${request.budget}: ${describeTally(tally)}`,
      );
      answer = clearAnswer(
        pairs.map(({ relativeDifference }) => relativeDifference),
        request.margin,
      );
      if (answer !== null) break;
    }
    const closed = storeClosingRevision(tournament, {
      instances: [...played.values()],
      origin: 'drawn by --until-clear',
      keepsBaseline: options.out !== undefined,
    });
    return { state: closed, pairs, answer, duplicates: generated - pairs.length };
  } finally {
    await tournament.close();
  }
}

async function playBatch(
  tournament: Tournament,
  state: State,
  batch: readonly Generated[],
  copyResults: CopyResults | undefined,
): Promise<FamilyPair[]> {
  const runs = runsToCount({ ...state, baseline: undefined, instances: batch.map(({ instance }) => instance) });
  copyResults?.(runs);
  await new Scheduler(tournament).play({
    runs: () => runs,
    onResult: ({ team }, result) => requireJudged(team, result),
  });
  return batch.map(({ instance, family }) => {
    const [a, b] = state.teams.map(
      ({ name, submission }) => (submission && state.lookup.counted(name, submission, instance)?.value) ?? null,
    );
    return { ...rate({ instance: instance.name, a, b }, directionOf(state.settings)), family };
  });
}
