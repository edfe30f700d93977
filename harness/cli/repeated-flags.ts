import type { Command, Option } from 'commander';

/** Whoever names two of these means both, and grades would rest on one. */
const INPUTS = ['instances', 'teams', 'roster', 'uploads', 'fill'];

/**
 * Commander keeps only the last value of a flag, in silence. This refuses a second input file, and warns of any other
 * flag, since scripts override their own defaults that way. A flag whose values add up is left alone.
 */
export function watchRepeatedFlags(command: Command, warn: (message: string) => void): void {
  const firstUses = new Map<string, string>();
  for (const option of command.options.filter((one) => !addsUp(one))) {
    command.on(`option:${option.name()}`, (value?: string) => {
      const use = [option.long, value].filter(Boolean).join(' ');
      const first = firstUses.get(option.attributeName()) ?? use;
      firstUses.set(option.attributeName(), first);
      if (first === use) return;
      const both = `both '${first}' and '${use}' are given`;
      if (INPUTS.includes(option.name())) command.error(`error: ${both}; keep one${adviceOn(option)}`);
      warn(`${both}; the last one counts`);
    });
  }
  for (const subcommand of command.commands) watchRepeatedFlags(subcommand, warn);
}

function addsUp({ variadic, parseArg, argChoices }: Option): boolean {
  // Commander's own parser for choices takes the earlier value too, and uses it only if the flag is variadic.
  return variadic || (argChoices === undefined && parseArg?.length === 2);
}

function adviceOn({ flags }: Option): string {
  if (flags.includes('<table>')) return ', or join the two tables into one';
  return /^--(instances|teams) /.test(flags) ? ', or put both in one folder' : '';
}
