import type { Command, Option } from 'commander';

/**
 * Makes every command refuse a flag that is given again with another value, where commander would keep only the last.
 * A flag whose values add up is left alone: a variadic one, or one whose parser takes the earlier value.
 */
export function refuseRepeatedFlags(command: Command): void {
  const firstUses = new Map<string, string>();
  for (const option of command.options.filter((one) => !addsUp(one))) {
    command.on(`option:${option.name()}`, (value?: string) => {
      const use = [option.long, value].filter(Boolean).join(' ');
      const first = firstUses.get(option.attributeName()) ?? use;
      firstUses.set(option.attributeName(), first);
      if (first !== use) command.error(`error: both '${first}' and '${use}' are given; keep one${adviceOn(option)}`);
    });
  }
  command.commands.forEach(refuseRepeatedFlags);
}

function addsUp({ variadic, parseArg, argChoices }: Option): boolean {
  // Commander's own parser for choices takes the earlier value too, and uses it only if the flag is variadic.
  return variadic || (argChoices === undefined && parseArg?.length === 2);
}

function adviceOn({ flags }: Option): string {
  if (flags.includes('<table>')) return ', or join the two tables into one';
  return /^--(instances|teams) /.test(flags) ? ', or put both in one folder' : '';
}
