import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { InputError } from '../../support/errors.ts';
import { filesAt, listInstances, sourceOf } from '../assignment/list-instances.ts';
import type { Checking, InstanceSource } from '../problem.ts';
import { boundedScoring, hasBoundedKeys, passFailScoring } from './bounded-scoring.ts';
import { parseFlags } from './default-validator.ts';
import { hasLegacyKeys, legacyScoring } from './legacy-scoring.ts';
import { isLegacy, readGroupKeys, unsupported, withConstants, wordsOf } from './metadata.ts';
import { foldersIn, type Package, readPackage } from './package.ts';
import { SAMPLES, type Scoring, SECRET } from './scoring.ts';

/** Packages that moved to a newer version often keep the legacy keys, and the format's own tools still apply them. */
export function scoringOf(found: Package, warn: (message: string) => void): Scoring {
  const { metadata, data, isScoring, objective } = found;
  const usesLegacy = isLegacy(metadata) || (hasLegacyKeys(data) && !hasBoundedKeys(data));
  // A validator that scores a problem of no declared type is bound by no maximum.
  const isUndeclared = isScoring && !found.types.includes('scoring');
  const scoring =
    usesLegacy || isUndeclared
      ? legacyScoring(found)
      : isScoring
        ? boundedScoring(found, warn)
        : passFailScoring(found);
  if (objective === 'max' || scoring.rules.length === 0)
    return { ...scoring, countsSamples: scoring.countsSamples && !found.types.includes('submit-answer') };
  warn(
    `${found.root}: less is better here, so the formula scores each test case, and the groups' rules are not applied`,
  );
  return { ...scoring, rules: [], countsSamples: false };
}

/** The test cases at a path in a package's `data`. Samples come with `data/secret` where they can change the total. */
export function listTestData(path: string, warn: (message: string) => void): InstanceSource[] {
  const root = packageAbove(path);
  if (root === undefined) return listInstances(path, warn);
  const found = readPackage(root);
  const scoring = scoringOf(found, () => {});
  const sourcesAt = (place: string): InstanceSource[] => {
    const { root: folder, files } = filesAt(place);
    return files.filter((file) => file.endsWith('.in')).map((file) => sourceOf(folder, file));
  };
  const listed = sourcesAt(path);
  const names = new Set(listed.map(({ name }) => name));
  const withSamples = scoring.countsSamples && pathIn(root, path) === SECRET && existsSync(join(root, SAMPLES));
  const samples = (withSamples ? sourcesAt(join(root, SAMPLES)) : []).map((source) => {
    const name = `sample-${source.name}`;
    return { ...source, name: names.has(name) ? `data-${name}` : name };
  });
  return [...samples, ...listed].map((source) => ({ ...source, checking: checkingOf(source.path, found, scoring) }));
}

function packageAbove(path: string): string | undefined {
  for (let folder = resolve(path); dirname(folder) !== folder; folder = dirname(folder)) {
    const root = dirname(folder);
    if (folder === join(root, 'data') && existsSync(join(root, 'problem.yaml'))) return relative('.', root) || '.';
  }
  return undefined;
}

function pathIn(root: string, place: string): string {
  return relative(root, place).split(sep).join('/');
}

function checkingOf(input: string, { root, metadata, data, validator }: Package, { cases }: Scoring): Checking {
  const stem = input.slice(0, -'.in'.length);
  if (existsSync(`${stem}.files`)) throw unsupported(`${stem}.files`, 'input in files is');
  const path = pathIn(root, stem);
  const own = existsSync(`${stem}.yaml`) ? [{ keysFile: `${stem}.yaml`, keys: readGroupKeys(`${stem}.yaml`) }] : [];
  const nearestFirst = [...foldersIn(data).filter((folder) => path.startsWith(`${folder.path}/`)), ...own].reverse();
  const withArgs = nearestFirst.find(({ keys }) => wordsOf(keys.args).length > 0);
  if (withArgs) throw unsupported(withArgs.keysFile ?? input, `"args" for the teams' programs are`);
  const setter = nearestFirst.find(({ keys }) => (keys.output_validator_args ?? keys.output_validator_flags) != null);
  const written = setter?.keys.output_validator_args ?? setter?.keys.output_validator_flags;
  const args = wordsOf(written).map((word) => withConstants(word, metadata));
  const flags = validator === undefined ? parseFlags(args) : undefined;
  if (typeof flags === 'string') throw new InputError(`${setter?.keysFile}: ${flags}`);
  return { args, maxValue: null, ...cases.get(path), path };
}
