import { failureReasons } from '../report/failures.ts';
import { judgedRunOf } from '../results/results.ts';
import { directionOf } from '../results/score-state.ts';
import { isLoss } from '../scoring/instance-scores.ts';
import type { Result } from '../store/facts.ts';
import { InputError } from '../support/errors.ts';
import { groupBy } from '../support/group-by.ts';
import { sum } from '../support/sum.ts';
import { storeClosingRevision } from '../tournament/finish-experiment.ts';
import { planBatches, type Sampling } from '../tournament/fresh-instances.ts';
import type { Listener } from '../tournament/listener.ts';
import type { Options } from '../tournament/options.ts';
import type { Tournament } from '../tournament/tournament.ts';
import type { Tuning } from './api.ts';
import { confirm } from './confirm.ts';
import { effectsOf } from './effects.ts';
import { type Evaluator, evaluatorOf } from './evaluator.ts';
import { fixedSupply, freshSupply, type Supply } from './instances.ts';
import { openTuning, saveAnswer } from './open-tuning.ts';
import { readSpace, type WrittenSpace } from './read-space.ts';
import { planRounds, type Rounds } from './rounds.ts';
import { jsonValue, type Point, pointOf, type Space, valuesAt } from './space.ts';
import { Tuner } from './tuner.ts';
import { parameterFlags } from './tuning-text.ts';

/** `budget` is in runs. */
export interface TuneRequest extends Sampling {
  readonly program: string;
  readonly param: WrittenSpace;
}

/** A program that has given no value in this many runs is broken, whatever its parameters. */
const MOST_RUNS_WITHOUT_VALUE = 40;

/** Searches for the program's best parameters, then plays them against its defaults. */
export async function tuneProgram(request: TuneRequest, options: Options, listener: Listener): Promise<Tuning> {
  const { space, fixed } = readSpace(request.param);
  const requireProblem: Options['requireProblem'] = ({ generator }) => {
    if (generator && options.instances === undefined) planBatches(generator, request);
    else if (request.families || Object.keys(request.sizes ?? {}).length > 0) {
      throw new InputError('a family or a size can be chosen only where the instances come from a generator');
    }
  };
  const held = Object.entries(fixed).map(([name, value]) => [name, [value]]);
  const param = held.length > 0 ? Object.fromEntries(held) : undefined;
  const tournament = await openTuning(
    request.program,
    { ...options, param, requireProblem, generatesInstances: true },
    listener,
  );
  try {
    const { directory, problem, settings } = tournament;
    const supply =
      problem.generator && options.instances === undefined
        ? freshSupply(tournament, request)
        : fixedSupply(settings.instances, planRounds(request.budget).confirming, request.seed);
    const rounds = planRounds(request.budget, supply.mostConfirming);
    const runs = rounds.perInstance * sum(rounds.instances) + 2 * rounds.confirming;
    listener.progress?.start(directory.folder, runs, 0);
    const play = evaluatorOf(tournament, () => listener.progress?.finished());

    const tuner = new Tuner(space, settings.problem.objective, request.seed);
    const point = await search(tuner, { request, space, rounds, supply, play, tournament, listener });
    const best = valuesAt(space, point);
    const instances = await supply.confirming(rounds.confirming);
    const direction = directionOf(settings);
    const answer = {
      best: Object.fromEntries(Object.entries({ ...best, ...fixed }).map(([name, value]) => [name, jsonValue(value)])),
      runs,
      confirmation: await confirm(play, best, { instances, unseen: supply.areUnseen, direction, seed: request.seed }),
      effects: effectsOf(tuner, space, point),
      directory: directory.folder,
    };
    const distinct = [...new Map(instances.map((instance) => [instance.name, instance])).values()];
    storeClosingRevision(tournament, { instances: distinct, origin: 'kept back by tune', keepsBaseline: false });
    saveAnswer(directory.folder, answer);
    return answer;
  } finally {
    await tournament.close();
  }
}

interface Search {
  readonly request: TuneRequest;
  readonly space: Space;
  readonly rounds: Rounds;
  readonly supply: Supply;
  readonly play: Evaluator;
  readonly tournament: Tournament;
  readonly listener: Listener;
}

async function search(
  tuner: Tuner,
  { request, space, rounds, supply, play, tournament, listener }: Search,
): Promise<Point> {
  const { problem } = tournament.settings;
  const results: Result[] = [];
  for (const count of rounds.instances) {
    const instances = await supply.searching(count);
    const plays = tuner.propose(count, rounds.perInstance).map((point, at) => ({
      values: valuesAt(space, point),
      instance: instances[Math.floor(at / rounds.perInstance)],
    }));
    const round = await play(plays);
    results.push(...round);
    tuner.learn(
      plays.map(({ values, instance }, at) => {
        const { value } = round[at];
        const counts = value !== null && !isLoss(value, problem);
        return { instance: instance.hash, point: pointOf(space, values), value: counts ? Number(value) : null };
      }),
    );
    const best = tuner.best();
    if (best) listener.noteProgress?.(`best so far: ${parameterFlags(valuesAt(space, best))}`);
    else if (results.length >= MOST_RUNS_WITHOUT_VALUE) break;
  }
  const reasons = failureReasons(results.map((result) => judgedRunOf(result.team, result.instance, result)));
  const best = tuner.best();
  if (!best)
    throw new InputError([`${request.program} scored nothing in ${results.length} runs`, ...reasons].join('\n'));
  for (const reason of reasons) listener.note(`with some values: ${reason}`);
  for (const warning of warningsAbout(results, space)) listener.warn(warning);
  return best;
}

function warningsAbout(results: readonly Result[], space: Space): string[] {
  const disturbed = results.filter((result) => result.disturbed).length;
  const isAlike = (runs: readonly Result[]): boolean => runs.every(({ value }) => value === runs[0].value);
  return [
    ...([...groupBy(results, ({ input }) => input).values()].every(isAlike)
      ? [`no parameter changed any value; does the program read the environment variable ${space[0].name}?`]
      : []),
    ...(disturbed > results.length / 10
      ? [`the machine was busy during ${disturbed} of ${results.length} runs, which may have favoured quick values`]
      : []),
  ];
}
