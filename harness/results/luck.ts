// Which runs show whether a team's results are a matter of luck. The scheduler makes them, and the review reads them.

import { holdsAnswers } from '../programs/prepare/answers-program.ts';
import { areEqual } from '../scoring/equal-values.ts';
import type { Result, StoredInstance, StoredProgram } from '../store/facts.ts';
import type { RunId } from '../store/result-lookup.ts';
import { type CountedResult, isDisturbed } from '../store/rulings.ts';
import type { Player, State } from '../store/state.ts';

/** A run with another seed, made only to be compared with the one that counts. */
export interface SampleRun extends RunId {
  readonly program: StoredProgram;
  /** The instance's place in the state. */
  readonly at: number;
}

/** Another result of a program on an instance, beside the one that counts. */
export interface Draw {
  readonly at: number;
  readonly value: string | null;
  readonly differs: boolean;
}

const LARGEST_SAMPLE = 4;

const shuffled = new WeakMap<readonly StoredInstance[], number[]>();

/** A team's largest sample, first runs first. There is none under `--repeats`, which shows the spread anyway. */
export function sampleOf({ settings, instances }: State, { name, submission, results }: Player): SampleRun[] {
  const program = submission?.program;
  if (!program || holdsAnswers(program) || settings.repeats > 1) return [];
  const places: number[] = [];
  for (const at of inOrderOfHash(instances)) {
    if (isWorthRepeating(results[at]) && places.push(at) === LARGEST_SAMPLE) break;
  }
  return Array.from({ length: places.length && LARGEST_SAMPLE }, (_, number) => {
    const at = places[number % places.length];
    const repeat = 1 + Math.floor(number / places.length);
    return { team: name, program, parameters: submission.parameters, repeat, instance: instances[at], at };
  });
}

/** From the team's repeats or its sample. A run that load disturbed says nothing of luck. */
export function drawsOf(state: State, player: Player): Draw[] {
  const others = [
    ...(state.settings.repeats > 1 ? player.results : []).flatMap((counted, at) =>
      counted ? otherRepeats(counted, at) : [],
    ),
    ...sampleOf(state, player).map((run) => ({ at: run.at, result: state.lookup.find(run) })),
  ];
  return others.flatMap(({ at, result }) => {
    if (result === undefined || result.verdict === 'judge-error' || isDisturbed(result)) return [];
    const [{ value }, counted] = [result, player.results[at]?.value];
    return { at, value, differs: value && counted ? !areEqual(value, counted, state.settings) : value !== counted };
  });
}

function otherRepeats(counted: CountedResult, at: number): Array<{ at: number; result: Result }> {
  if (counted.verdict === 'judge-error') return [];
  return (counted.repeats ?? []).filter(({ repeat }) => repeat !== counted.repeat).map((result) => ({ at, result }));
}

/** It must have run a program. A time-out would cost a whole time limit to see again. */
function isWorthRepeating(result: CountedResult | undefined): boolean {
  if (result === undefined || result.wallMs === null || result.overruled || result.disturbed) return false;
  return result.verdict !== 'time-limit' && result.verdict !== 'judge-error';
}

/** The first instances by name are often the smallest, on which every draw finds the best value. */
function inOrderOfHash(instances: readonly StoredInstance[]): number[] {
  const order =
    shuffled.get(instances) ?? [...instances.keys()].sort((a, b) => (instances[a].hash < instances[b].hash ? -1 : 1));
  shuffled.set(instances, order);
  return order;
}
