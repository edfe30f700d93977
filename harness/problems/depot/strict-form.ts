import { type Message, message } from '../../messages/message.ts';
import type { ViolationList } from './violations.ts';

const DEPARTURES: ReadonlyArray<readonly [RegExp, Message]> = [
  [/\r/, message('spacing.carriage-return')],
  [/\t/, message('spacing.tab')],
  [/^$/, message('spacing.blank-line')],
  [/^ /, message('spacing.leading-space')],
  [/ $/, message('spacing.trailing-space')],
  [/ {2}/, message('spacing.run-of-spaces')],
  [/(^| )(0\d|-0)/, message('spacing.leading-zero')],
];

/** Adds a fault for each line of an otherwise well-formed plan that departs from the exact form. */
export function checkStrictForm(text: Uint8Array, faults: ViolationList): void {
  const lines = new TextDecoder().decode(text).split('\n');
  const unfinished = lines.pop();
  lines.forEach((line, index) => {
    const departure = DEPARTURES.find(([pattern]) => pattern.test(line));
    if (departure) faults.add('strict-form', index + 1, () => message('depot.strict-form', { found: departure[1] }));
  });
  if (unfinished) faults.add('strict-form', lines.length + 1, () => message('depot.last-newline'));
}
