import type { Verdict } from '../messages/verdict.ts';
import { instanceOfText } from '../problems/instance-files.ts';
import type { Checked, Instance, Problem } from '../problems/problem.ts';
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
  readonly checked: Omit<Checked, 'verdict'> & { readonly verdict: Verdict };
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

const MOST_SPOILT = 3;

/** Ways to spoil a valid output, which is empty where there is none. */
const SPOILINGS: ReadonlyArray<{ name: string; mayBeValid?: true; spoil: (valid: string) => string[] }> = [
  { name: 'empty output', spoil: () => ['', '\n'] },
  { name: 'cut-off output', spoil: (valid) => firstHalfOf(valid) },
  {
    name: 'junk output',
    spoil: (valid) => ['Enter a number: oops\n', '\0\xff\xfe\x1b junk\n', valid.replace(/\S+/g, 'x?') || '?'],
  },
  {
    name: 'wild numbers',
    mayBeValid: true,
    spoil: (valid) => ['-1', '2000000000', '9'.repeat(30)].map((wild) => (valid || '0 0 0\n').replace(/\d+/g, wild)),
  },
];

function firstHalfOf(valid: string): string[] {
  const words = [...valid.matchAll(/\S+/g)];
  return words.length < 2 ? [] : [valid.slice(0, words[words.length >> 1].index)];
}

/** Students print all of these, and the checker must reject them without failing itself. */
export async function tryBadOutputs(problem: Problem, played: readonly Played[], signal: AbortSignal): Promise<Step[]> {
  const valid = played.filter(({ checked }) => checked.value !== null);
  const pool = valid.length > 0 ? valid : played.map((one) => ({ ...one, output: Buffer.alloc(0) }));
  const chosen = pool.filter((_, at) => at % Math.ceil(pool.length / MOST_SPOILT) === 0);
  const steps = SPOILINGS.map(async ({ name, mayBeValid, spoil }): Promise<Step> => {
    const tries = chosen.flatMap(({ instance, output: original }) =>
      spoil(original.toString('latin1')).map(async (text) => {
        const output = Buffer.from(text, 'latin1');
        return { instance, output, checked: await problem.check(instance, output, signal) };
      }),
    );
    if (tries.length === 0) return { name, ok: null, detail: 'there is no valid output of two words or more to cut' };
    const wrong = (await Promise.all(tries)).filter(
      ({ checked }) => checked.verdict === 'judge-error' || (!mayBeValid && checked.value !== null),
    );
    return stepOf(name, wrong, mayBeValid ? 'judged without a crash' : 'rejected');
  });
  return await Promise.all(steps);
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
      detail: `on ${instance.name}: ${checked.value} beats the best known ${best}; mend the table, or "objective"`,
    },
  ];
}
