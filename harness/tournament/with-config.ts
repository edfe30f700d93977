import { flagsOverFile } from '../settings/precedence.ts';
import { holdsClass } from '../store/class-uploads.ts';
import { isRunDirectory, readFacts } from '../store/read-facts.ts';
import { configPath } from './config-path.ts';
import type { Config, Options } from './options.ts';

/** The flags, with the keys of the configuration file that apply beside them. */
export async function withConfig(
  flags: Options,
  named: string | undefined,
  note: (message: string) => void,
): Promise<Options> {
  const path = configPath(named);
  if (path === undefined) return flags;
  if (named === undefined) note(`using ${path}`);
  const { readConfig } = await import('./config.ts');
  return flagsOverFile(flags, keysThatApply(readConfig(path), flags, note));
}

/** Whoever is named on the command line replaces the file's line-up, since every extra entrant moves everyone's score. */
function keysThatApply(written: Config, flags: Options, note: (message: string) => void): Config {
  // The file's parameters are for entrants, and there may be none this time.
  const hasEntrants = flags.entrants !== undefined || (flags.teams === undefined && written.entrants !== undefined);
  const config = hasEntrants ? written : { ...written, param: undefined };
  if (flags.teams === undefined && flags.entrants === undefined) return config;
  const { entrants: _entrants, teams: _teams, ...settings } = config;
  if (flags.update) return { ...settings, uploads: undefined };
  if (flags.teams !== undefined) return settings;
  const { roster: _roster, uploads: _uploads, deadline: _deadline, ...general } = settings;
  if (!isForClass(config)) return general;
  if (config.out !== undefined && flags.out === undefined)
    note(`${config.out} is the class's directory, so this plays in a new one; --update would play them in the class`);
  return { ...general, out: undefined, exceptions: undefined };
}

function isForClass({ teams, out }: Config): boolean {
  return teams !== undefined || (out !== undefined && isRunDirectory(out) && holdsClass(readFacts(out)));
}
