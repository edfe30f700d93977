// The flags that say which instances a generator should make.
import type { Command } from 'commander';
import { BUILT_IN_GENERATOR } from '../problems/built-in-generator.ts';
import { integerIn } from './options.ts';

export function addGeneratorFlags(command: Command): Command {
  command.option('--family <names>', 'draw only from these, separated by commas (default: all)', (names) =>
    names.split(/\s*,\s*/),
  );
  return addSizeFlags(command);
}

export function addSizeFlags(command: Command): Command {
  for (const [name, { summary, range }] of Object.entries(BUILT_IN_GENERATOR.sizes)) {
    command.option(`--${name} <n>`, summary, integerIn(range));
  }
  return command;
}

/** Separates the generator's sizes from the other flags. */
export function splitSizes<Flags extends object>(flags: Flags): { sizes: Record<string, number>; others: Flags } {
  const isSize = ([name]: [string, unknown]): boolean => name in BUILT_IN_GENERATOR.sizes;
  return {
    sizes: Object.fromEntries(Object.entries(flags).filter(isSize)),
    others: Object.fromEntries(Object.entries(flags).filter((flag) => !isSize(flag))) as Flags,
  };
}
