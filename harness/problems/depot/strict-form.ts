import type { ViolationList } from './violations.ts';

const DEPARTURES: ReadonlyArray<readonly [RegExp, string]> = [
  [/\r/, 'a carriage return'],
  [/\t/, 'a tab'],
  [/^$/, 'a blank line'],
  [/^ /, 'a leading space'],
  [/ $/, 'a trailing space'],
  [/ {2}/, 'a run of spaces'],
  [/(^| )(0\d|-0)/, 'a number with a leading zero or "-0"'],
];

/** Adds a fault for each line of an otherwise well-formed plan that departs from the exact form. */
export function checkStrictForm(text: Uint8Array, faults: ViolationList): void {
  const lines = new TextDecoder().decode(text).split('\n');
  const unfinished = lines.pop();
  lines.forEach((line, index) => {
    const departure = DEPARTURES.find(([pattern]) => pattern.test(line));
    if (departure) faults.add('strict-form', index + 1, () => `${departure[1]}, which the strict form does not allow`);
  });
  if (unfinished)
    faults.add('strict-form', lines.length + 1, () => 'the strict form needs a newline after the last line');
}
