import { existsSync } from 'node:fs';
import type { RunOptions } from './options.ts';

const DEFAULT_CONFIG = 'tournament.yaml';

/** Lays the flags over the configuration file, which is `tournament.yaml` here unless another is named. */
export async function withConfig(
  flags: RunOptions,
  named: string | undefined,
  note: (message: string) => void,
): Promise<RunOptions> {
  if (named === undefined && !existsSync(DEFAULT_CONFIG)) return flags;
  if (named === undefined) note(`using ${DEFAULT_CONFIG}`);
  const { readConfig } = await import('./config.ts');
  const config = readConfig(named ?? DEFAULT_CONFIG);
  // Whoever is named on the command line plays alone, since every extra entrant moves everyone's score.
  if (flags.teams !== undefined) return { ...config, entrants: undefined, ...flags };
  if (flags.entrants === undefined) return { ...config, ...flags };
  return { ...config, teams: undefined, roster: undefined, uploads: undefined, deadline: undefined, ...flags };
}
