// The problem that generated classes play: a round trip through points. Its programs are shell scripts, which start fast.
import type { Draw } from '../../support/random.ts';

export type Cities = ReadonlyArray<readonly [x: number, y: number]>;
export type Tour = readonly number[];

/** The parts of the checker that a mistake may replace, in awk. */
export interface Checker {
  /** Sets `bad`, given the output's words in `tour` and their count in `k`. */
  validate: string;
  reject: string;
  value: string;
}

export const SOUND_CHECKER: Checker = {
  validate: 'bad = k != n; for (i = 1; i <= k; i++) if (!(tour[i] in x) || seen[tour[i]]++) bad = 1',
  reject: 'print "that is no tour"; exit 1',
  value: 'total',
};

export function checkerText({ validate, reject, value }: Checker): string {
  return `#!/bin/sh
exec awk 'function abs(v) { return v < 0 ? -v : v }
FILENAME == ARGV[1] { if (FNR == 1) n = $2; else { x[FNR - 1] = $1; y[FNR - 1] = $2 } next }
{ for (i = 1; i <= NF; i++) tour[++k] = $i }
END {
  ${validate}
  if (bad) { ${reject} }
  for (i = 1; i <= k; i++) { last = abs(x[tour[i]] - x[tour[i % k + 1]]) + abs(y[tour[i]] - y[tour[i % k + 1]]); total += last }
  print "Score =", (${value}) + 0
}' "$1" "$2"
`;
}

export function drawCities(draw: Draw, count: number): Cities {
  return Array.from({ length: count }, () => [draw([0, 999]), draw([0, 999])] as const);
}

export function instanceText(cities: Cities, number: number): string {
  return `${number} ${cities.length}\n${cities.map((city) => `${city.join(' ')}\n`).join('')}`;
}

export function lengthOf(cities: Cities, tour: Tour): number {
  return tour.reduce((sum, city, at) => {
    const [from, to] = [cities[city], cities[tour[(at + 1) % tour.length]]];
    return sum + Math.abs(from[0] - to[0]) + Math.abs(from[1] - to[1]);
  }, 0);
}

/** The cities in the order given, improved by so many tries of a random reversal. */
export function searchTour(draw: Draw, cities: Cities, tries: number): Tour {
  let tour: Tour = [...cities.keys()];
  for (let tried = 0; tried < tries; tried++) {
    const [from, to] = [draw([0, tour.length]), draw([0, tour.length])].sort((a, b) => a - b);
    const next = [...tour.slice(0, from), ...tour.slice(from, to).reverse(), ...tour.slice(to)];
    if (lengthOf(cities, next) <= lengthOf(cities, tour)) tour = next;
  }
  return tour;
}

/** A program that prints a stored answer to each instance, after doing `first`. */
export function programPrinting(answers: ReadonlyArray<readonly (number | string)[]>, first = ''): string {
  const cases = answers.map((words, at) => {
    return `${at + 1}) echo ${words.map((word) => (typeof word === 'number' ? word + 1 : word)).join(' ')};;`;
  });
  return `#!/bin/sh\n${first}\nread number rest\ncase $number in\n${cases.join('\n')}\n*) exit 1;;\nesac\n`;
}
