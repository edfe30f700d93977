import { InvalidArgumentError } from 'commander';
import type { Range } from '../support/range.ts';

/** A parser for a flag that takes an integer. */
export function integerIn([min, max]: Range): (text: string) => number {
  return (text) => {
    if (/^-?\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Expected an integer from ${min} to ${max}.`);
  };
}

/** A parser for a flag that takes a decimal number. */
export function numberIn([min, max]: Range): (text: string) => number {
  return (text) => {
    if (/^(\d+\.?\d*|\.\d+)$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Expected a number from ${min} to ${max}.`);
  };
}

/** A parser for a flag that takes a web address. Routes are relative to it, so its path ends in a slash. */
export function parseAddress(text: string): URL {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text))
    throw new InvalidArgumentError('Expected an address that starts with https:// or http://.');
  const address = new URL(text);
  address.pathname = address.pathname.replace(/\/*$/, '/');
  return address;
}

/** The closing section of a command's help. */
export function examples(...entries: ReadonlyArray<readonly [command: string, purpose: string]>): string {
  return `\nExamples:\n${entries.map(([command, purpose]) => `  depot-judge ${command}\n      ${purpose}`).join('\n')}`;
}

/** The parser of a flag that may be given several times. A default for `earlier` would hide it from `watchRepeatedFlags`. */
export function repeated(value: string, earlier: readonly string[] | undefined): string[] {
  return [...(earlier ?? []), value];
}
