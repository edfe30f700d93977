import { existsSync } from 'node:fs';

const DEFAULT_CONFIG = 'tournament.yaml';

/** The configuration file that a command reads: the one named, or else `tournament.yaml` here, if there is one. */
export function configPath(named: string | undefined): string | undefined {
  return named ?? (existsSync(DEFAULT_CONFIG) ? DEFAULT_CONFIG : undefined);
}
