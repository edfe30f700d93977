import { instanceOfText } from '../problems/instance-files.ts';
import type { Instance, Problem } from '../problems/problem.ts';
import type { Outcome } from '../problems/tasks/task.ts';
import { gapOf } from '../scoring/gap.ts';
import { causeOf } from '../support/errors.ts';
import { plural } from '../support/plural.ts';

export interface Step {
  readonly name: string;
  /** Null where it could not be tried. */
  readonly ok: boolean | null;
  readonly detail: string;
}

/** An output with its verdict. */
export interface Played {
  readonly instance: Instance;
  readonly output: Buffer;
  readonly checked: Outcome;
}

/** Fails on the first of these outcomes, if there is any. */
export function stepOf(name: string, wrong: readonly Played[], otherwise: string): Step {
  if (wrong.length === 0) return { name, ok: true, detail: otherwise };
  const [{ instance, checked }] = wrong;
  const outcome =
    checked.value === null ? `${checked.verdict}: ${checked.detail}` : `accepted, with the value ${checked.value}`;
  const hint = checked.value === '0' ? '; if that means rejected, add "invalid: 0" to assignment.yaml' : '';
  const more = wrong.length > 1 ? ` (and ${wrong.length - 1} more)` : '';
  return {
    name,
    ok: false,
    detail: [`on ${instance.name}${more}: ${outcome}${hint}`, checked.staffDetail ?? []].flat().join('\n'),
  };
}

type Play = (instance: Instance) => Promise<Played>;

/** The generator, the drawing and the best known values, where the problem has them. */
export async function tryOptionalParts(
  problem: Problem,
  played: readonly Played[],
  playBaseline: Play | undefined,
): Promise<Step[]> {
  const caught = (name: string, step: Promise<Step[]>): Promise<Step[]> => {
    return step.catch((error: unknown) => [{ name, ok: false, detail: causeOf(error) }]);
  };
  const valid = played.filter(({ checked }) => checked.value !== null);
  return [
    ...(await caught('generator', tryGenerator(problem, playBaseline))),
    ...(await caught('drawing', tryDrawing(problem, valid[0]))),
    ...tryBestKnown(problem, played),
  ];
}

async function tryGenerator({ generator }: Problem, playBaseline: Play | undefined): Promise<Step[]> {
  if (!generator) return [];
  const families = Object.keys(generator.families);
  const played: Played[] = [];
  for (const family of families.length > 0 ? families : [undefined]) {
    const [text, again, other] = await Promise.all([1, 1, 2].map((seed) => generator.generate({ seed, family })));
    const name = generator.nameOf({ seed: 1, family });
    if (!text.equals(again)) throw new Error(`${name} differs each time that it is made; draw from the seed alone`);
    if (text.equals(other)) throw new Error(`seeds 1 and 2 both give ${name}; the seed is the first argument`);
    if (playBaseline) played.push(await playBaseline(instanceOfText(name, text)));
  }
  const failed = played.filter(({ checked }) => checked.value === null);
  return [
    stepOf(
      'generator',
      failed,
      `a seed gives the same instance twice${playBaseline ? ', and the baseline passes it' : ''}`,
    ),
  ];
}

async function tryDrawing(problem: Problem, valid: Played | undefined): Promise<Step[]> {
  if (!problem.draw) return [];
  if (!valid) return [{ name: 'drawing', ok: null, detail: 'there is no valid output to draw' }];
  const { type } = await problem.draw(valid.instance, valid.output);
  return [stepOf('drawing', [], `${valid.instance.name} is drawn as ${type}`)];
}

function tryBestKnown(problem: Problem, played: readonly Played[]): Step[] {
  const known = played.flatMap((one) => {
    const bound = problem.knownBound?.(one.instance);
    return bound ? { ...one, best: bound.best } : [];
  });
  if (known.length === 0) return [];
  const beaten = known.find(({ best, checked }) => gapOf(best, checked.value, problem) < 0);
  if (!beaten) return [stepOf('best known', [], `for ${known.length} of ${plural(played.length, 'instance')}`)];
  const { instance, checked, best } = beaten;
  return [
    {
      name: 'best known',
      ok: false,
      detail: `on ${instance.name}: ${checked.value} beats the best known ${best}; fix the table, or "objective"`,
    },
  ];
}
