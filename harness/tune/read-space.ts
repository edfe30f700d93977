import { PARAMETER_NAME } from '../settings/entrants.ts';
import { InputError } from '../support/errors.ts';
import { didYouMean } from '../support/suggest.ts';
import type { Choices, Interval, Space, Values } from './space.ts';

/** By name, as `--param` or the library gives it. */
export type WrittenSpace = Readonly<Record<string, string | number | ReadonlyArray<string | number>>>;

const MOST_PARAMETERS = 20;
const MOST_CHOICES = 50;
const LONGEST_VALUE = 1000;
const MARKS = ['int', 'log'];
const NUMBER = /^[-+]?(\d+(\.\d+)?|\.\d+)(e[-+]?\d+)?$/i;
/** A path such as `../table.txt` is no range. */
const RANGE = /^([-+]?[\d.][^/]*?)\s*\.\.\s*([^:]*?)\s*((?::.*)?)$/s;

/** The parameters to tune, and those with one value, which every run is given. */
export function readSpace(written: WrittenSpace): { space: Space; fixed: Values } {
  const parameters = Object.entries(written).map(([name, values]) => {
    const fail = (cause: string): never => {
      throw new InputError(`--param ${name}=${values}: ${cause}`);
    };
    const { error } = PARAMETER_NAME.safeParse(name);
    if (error) fail(error.issues[0].message);
    const range = typeof values === 'string' ? RANGE.exec(values.trim()) : null;
    if (range?.[0].includes('...')) fail('a range is written with two dots, as 1..5 or 0.1..0.5');
    if (range) return intervalOf(name, range, fail);
    return choicesOf(name, typeof values === 'object' ? values : String(values).split(','), fail);
  });
  const isFixed = (parameter: Interval | Choices): parameter is Choices =>
    'choices' in parameter && parameter.choices.length === 1;
  const space: Space = parameters.filter((parameter): boolean => !isFixed(parameter));
  if (space.length === 0) {
    throw new InputError(
      'there is nothing to tune; give a range or choices, such as --param T=1..1e4:log or --param MODE=a,b',
    );
  }
  if (space.length > MOST_PARAMETERS)
    throw new InputError(`${space.length} parameters are more than the ${MOST_PARAMETERS} that can be tuned at once`);
  return {
    space,
    fixed: Object.fromEntries(parameters.filter(isFixed).map(({ name, choices }) => [name, choices[0]])),
  };
}

function intervalOf(name: string, [, from, to, tail]: readonly string[], fail: (cause: string) => never): Interval {
  const marks = tail
    .split(':')
    .slice(1)
    .map((mark) => mark.trim().toLowerCase());
  const unknown = marks.find((mark) => !MARKS.includes(mark));
  if (unknown !== undefined)
    fail(`a range may end in :int, :log or both, and not in ":${unknown}"${didYouMean(unknown, MARKS)}`);
  const [low, high] = [from, to].map((end) =>
    NUMBER.test(end) && Number.isFinite(Number(end))
      ? Number(end)
      : fail(`"${end}" is not a number; a range is written as 0.5..2`),
  );
  const [isInteger, isLog] = MARKS.map((mark) => marks.includes(mark));
  if (low >= high) fail('the first end of a range must be below the second');
  if (isLog && low <= 0) fail('a range with :log must start above 0');
  if (isInteger && ![low, high].every(Number.isSafeInteger)) fail('a range with :int needs whole numbers at its ends');
  return { name, low, high, isLog, isInteger };
}

function choicesOf(name: string, listed: ReadonlyArray<string | number>, fail: (cause: string) => never): Choices {
  const choices = [...new Set(listed.map((choice) => String(choice).trim()))];
  if (choices.length === 0 || choices.includes('')) fail('expected a value on each side of every comma');
  if (choices.some((choice) => /\p{Cc}/u.test(choice) || choice.length > LONGEST_VALUE))
    fail('expected short values on one line');
  if (choices.some((choice) => /:(int|log)$/.test(choice))) fail('a range is written with two dots, as 1..100:int');
  if (choices.length > MOST_CHOICES) fail(`more than ${MOST_CHOICES} choices; give a range, such as 1..100:int`);
  return { name, choices };
}
