import type { Field } from '../intake/find-entrants.ts';
import { knownBound } from '../problems/depot/bounds/known-bounds.ts';
import { FORMAT_VERSION, type RunManifest, type RunSettings } from '../store/format.ts';
import { contentHash } from '../support/hash.ts';
import { HARNESS_VERSION } from '../support/package-files.ts';
import type { InstanceFile } from './instance-set.ts';

export interface Tournament extends Field {
  readonly instances: readonly InstanceFile[];
  readonly settings: RunSettings;
  /** Run everything again, whatever is stored. */
  readonly fresh: boolean;
  /** Stored results from outside a sandbox do not count. */
  readonly sandboxRequired: boolean;
}

export function manifestOf(tournament: Tournament, previous: RunManifest | undefined): RunManifest {
  const { entrants, instances, settings, roster, fresh } = tournament;
  const generation = previous ? previous.generation + (fresh ? 1 : 0) : 1;
  const { timeLimitSeconds, memoryLimitMiB, outputLimitMiB, strict, seed } = settings;
  const storedBounds = new Map(previous?.instances.map(({ hash, bound }) => [hash, bound]));
  return {
    formatVersion: FORMAT_VERSION,
    harnessVersion: HARNESS_VERSION,
    startedAt: new Date().toISOString(),
    settings,
    generation,
    conditions: contentHash(
      JSON.stringify([generation, timeLimitSeconds, memoryLimitMiB, outputLimitMiB, strict, seed]),
    ),
    teams: entrants.map(({ name, program, notes }) => ({
      name,
      program: program?.key ?? null,
      language: program?.recipe.language ?? null,
      files: program?.files.map(({ path, hash }) => ({ path, hash })) ?? [],
      notes,
    })),
    instances: instances.map(({ name, hash, centres, stores }) => {
      return { name, hash, centres, stores, bound: knownBound(hash) ?? storedBounds.get(hash) ?? null };
    }),
    roster,
  };
}
