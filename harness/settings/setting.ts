import type * as z from 'zod';

/** One row of the table of settings. */
export interface Setting {
  readonly type: z.ZodType;
  /** A phrase for `help`, the reference page, the library's types and the staff's forms. Leave the default out. */
  readonly help: string;
  /** Stored directories that did not choose the setting take this at their next `run`, so it may never change. */
  readonly default?: unknown;
  /** What happens where nothing is given, in words, if `default` does not say it. */
  readonly defaultText?: string;
  /** The value in directories stored before the setting existed, if that is not the default. */
  readonly formerly?: unknown;
  /** The flag's argument, such as `<seconds>`, or `true` for a switch. Without it there is no flag. */
  readonly flag?: `<${string}>` | true;
  /** The page in docs/ that explains it, where the help is not enough. */
  readonly manual?: string;
  /** The help of a switch's `--no-` form, if it has one. */
  readonly negation?: string;
  /** The one command that has the flag. By default both `run` and `serve` do. */
  readonly only?: 'run' | 'serve';
  /** The YAML files that may hold it. By default `tournament.yaml` alone. */
  readonly yaml?: 'both' | 'neither';
  /** In a YAML file, a path is relative to that file. */
  readonly isPath?: true;
  /** Where a map may stand for the path, its one key that holds the path. Without this, every key does. */
  readonly pathKey?: string;
  /** What the run directory keeps for later runs: the value, or a copy of the files that it names. */
  readonly stored?: 'value' | 'copy';
  /**
   * What a change makes stale: every run, the programs that it builds otherwise, or the checking of stored outputs.
   * `runs` puts a stored value into every result's key.
   */
  readonly outdates?: 'runs' | 'builds' | 'checks';
  /** The least role that may change it on the staff's page. Without it, only a flag or a file can. */
  readonly role?: 'assistant' | 'instructor';
}

/** Gives each setting the heading that it stands under, in `help` and on the reference page. */
export function group<const Rows extends Record<string, Setting>>(
  heading: string,
  rows: Rows,
): { readonly [Name in keyof Rows]: Rows[Name] & { readonly group: string } } {
  const headed = Object.entries(rows).map(([name, row]) => [name, { ...row, group: heading }]);
  return Object.fromEntries(headed);
}
