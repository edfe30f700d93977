import { existsSync, lstatSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { contentHash } from '../../support/hash.ts';

/** What is installed in a Python environment. */
export interface Packages {
  /** The folder of the installation, virtual environment or conda environment. */
  readonly environment: string;
  /** Such as `numpy 2.1.0`. */
  readonly names: readonly string[];
  /** The same on any machine that has the same packages. */
  readonly hash: string;
  /** When one was last installed or removed. */
  readonly changedAt: string;
}

/** Reads the top of each `site-packages` folder, where a package's version is in a name and a lone module is a file. */
export function packagesIn(environment: string, folders: readonly string[]): Packages {
  const sites = [...new Set(folders)].filter((folder) => folder !== '' && existsSync(folder));
  const entries = sites.flatMap((site) =>
    readdirSync(site)
      .filter((name) => name !== '__pycache__')
      .map((name) => ({ name, stats: lstatSync(join(site, name)) })),
  );
  const modules = entries.filter(({ name }) => name.endsWith('.py'));
  const listing = [...entries.map(({ name }) => name), ...modules.map(({ name, stats }) => `${name} ${stats.size}`)];
  const times = [...sites.map((site) => statSync(site)), ...modules.map(({ stats }) => stats)].map(
    ({ mtimeMs }) => mtimeMs,
  );
  return {
    environment,
    names: entries
      .flatMap(({ name }) => /^([^-]+)-(\d[^-]*).*\.(dist|egg)-info$/.exec(name)?.slice(1, 3).join(' ') ?? [])
      .sort(),
    hash: contentHash(listing.sort().join('\n')).slice(0, 8),
    changedAt: new Date(Math.max(0, ...times)).toISOString(),
  };
}
