// The tuner works on points. A point has a number for each parameter: a place from 0 to 1 in its range, or a choice's index.

export interface Interval {
  readonly name: string;
  readonly low: number;
  readonly high: number;
  readonly isLog: boolean;
  readonly isInteger: boolean;
}

export interface Choices {
  readonly name: string;
  readonly choices: readonly string[];
}

export type Parameter = Interval | Choices;
export type Space = readonly Parameter[];
export type Point = readonly number[];
/** By parameter, as the program reads it. */
export type Values = Readonly<Record<string, string>>;

/** A value is rounded to about this share of its range, so that it is short enough to type. */
const RESOLUTION = 1e-3;

export function isChoice(parameter: Parameter): parameter is Choices {
  return 'choices' in parameter;
}

/** On the parameter's own scale. A whole number owns the half step on either side, so the ends get their share. */
function endsOf({ low, high, isLog, isInteger }: Interval): [number, number] {
  const [from, to] = isInteger ? [low - 0.5, high + 0.5] : [low, high];
  return isLog ? [Math.log(from), Math.log(to)] : [from, to];
}

function numberAt(interval: Interval, place: number): number {
  const [from, to] = endsOf(interval);
  const scaled = from + place * (to - from);
  const exact = interval.isLog ? Math.exp(scaled) : scaled;
  return Math.min(interval.high, Math.max(interval.low, interval.isInteger ? Math.round(exact) : exact));
}

function placeOf(interval: Interval, value: number): number {
  const [from, to] = endsOf(interval);
  return ((interval.isLog ? Math.log(value) : value) - from) / (to - from);
}

/** The nearest place that a value can have. */
export function snap(interval: Interval, place: number): number {
  return interval.isInteger ? placeOf(interval, numberAt(interval, place)) : Math.min(1, Math.max(0, place));
}

export function valueAt(parameter: Parameter, place: number): string {
  if (isChoice(parameter)) return parameter.choices[place];
  const exact = numberAt(parameter, place);
  if (parameter.isInteger) return String(exact);
  const [from, to] = endsOf(parameter);
  const step = 10 ** Math.floor(Math.log10(RESOLUTION * (to - from) * (parameter.isLog ? exact : 1)));
  const rounded = Number((Math.round(exact / step) * step).toPrecision(12));
  return String(Math.min(parameter.high, Math.max(parameter.low, rounded)));
}

export function valuesAt(space: Space, point: Point): Values {
  return Object.fromEntries(space.map((parameter, at) => [parameter.name, valueAt(parameter, point[at])]));
}

export function pointOf(space: Space, values: Values): Point {
  return space.map((parameter) => {
    const value = values[parameter.name];
    return isChoice(parameter) ? parameter.choices.indexOf(value) : placeOf(parameter, Number(value));
  });
}

export function jsonValue(value: string): number | string {
  return String(Number(value)) === value && Number.isFinite(Number(value)) ? Number(value) : value;
}
