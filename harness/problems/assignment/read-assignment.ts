import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { toUtf8 } from '../../input/decode.ts';
import { readLimited } from '../../input/read-file.ts';
import { type CustomLanguage, languageTable } from '../../programs/build/languages.ts';
import type { Program } from '../../programs/build/program.ts';
import { ASSIGNMENT_SETTINGS } from '../../settings/choices.ts';
import { settingsIn } from '../../settings/yaml-keys.ts';
import { parseDecimal } from '../../support/decimal.ts';
import { atPath, InputError } from '../../support/errors.ts';
import { readKattisPackage } from '../kattis/read-package.ts';
import { type Assignment, type AssignmentFolder, CHECKER_LIMITS } from './assignment.ts';
import { type AssignmentYaml, comparisonOf, readAssignmentYaml } from './assignment-yaml.ts';
import { ASSIGNMENT_FILES, inFilesOf, listInstances } from './list-instances.ts';
import { type ReadingOptions, readModule, readProgram } from './read-program.ts';

/** Reads a folder with an `assignment.yaml`, or a Kattis package. The path may also be that of the YAML file. */
export async function readAssignment(
  given: string,
  custom: readonly CustomLanguage[],
  warn: (message: string) => void,
): Promise<AssignmentFolder> {
  const isFolder = atPath(given, () => statSync(given)).isDirectory();
  const names = [...ASSIGNMENT_FILES, 'problem.yaml'];
  const path = isFolder ? names.map((name) => join(given, name)).find((file) => existsSync(file)) : given;
  if (path === undefined || !/\.ya?ml$/i.test(path)) {
    throw new InputError(
      `${given}: expected a folder with an assignment.yaml or a Kattis problem.yaml; "depot-judge init" writes one to edit`,
    );
  }
  if (basename(path) === 'problem.yaml') return await readKattisPackage(path, custom, warn);
  // The teams' compiler setting is left out: a change to it must not change the checker.
  return await readOwnForm(path, { languages: languageTable(undefined, custom), warn });
}

async function readOwnForm(path: string, options: ReadingOptions): Promise<AssignmentFolder> {
  const keys = readAssignmentYaml(path, options.languages);
  const beside = (name: string): string => (isAbsolute(name) ? name : join(dirname(path), name));
  const ifPresent = (name: string): string | undefined => (existsSync(beside(name)) ? beside(name) : undefined);
  const program = async (name: string | undefined): Promise<Program | undefined> => {
    return name === undefined ? undefined : await readProgram(beside(name), options);
  };
  const defaultInstances = ifPresent('instances') ?? folderOfInFiles(dirname(path));
  const comparison = comparisonOf(keys);
  const checker = comparison ? undefined : keys.checker;
  // CMS has no way to reject but a score of 0.
  const { invalid = keys.protocol === 'cms' ? '0' : 'none' } = keys;
  const assignment: Assignment = {
    name: keys.name ?? basename(resolve(dirname(path))),
    layout: 'assignment',
    objective: keys.objective ?? 'max',
    valueName: keys['value-name'] ?? 'value',
    protocol: keys.protocol ?? 'module',
    comparison,
    args: [],
    invalid: parseDecimal(invalid),
    limits: {
      timeLimitSeconds: keys['checker-time-limit'] ?? CHECKER_LIMITS.timeLimitSeconds,
      memoryLimitMiB: keys['checker-memory-limit'] ?? CHECKER_LIMITS.memoryLimitMiB,
    },
    families: keys.families ?? [],
    bestKnown: keys['best-known'] ? await bestKnownIn(beside(keys['best-known']), defaultInstances, options) : [],
    defaults: { ...impliedSettings(keys), ...settingsIn(path, keys, ASSIGNMENT_SETTINGS) },
    programs: {
      checker: checker && !keys.protocol ? await readCheckerModule(beside(checker), path) : await program(checker),
      interactor: await program(keys.interactor),
      generator: await program(keys.generator),
      drawing: await program(keys.drawing),
    },
  };
  return {
    assignment,
    defaultInstances,
    defaultTeams: ifPresent('teams'),
    baseline: keys.baseline && beside(keys.baseline),
  };
}

/** With no folder `instances`: the assignment's own folder if it holds .in files, or else its only folder that does. */
function folderOfInFiles(root: string): string | undefined {
  if (inFilesOf(root).length > 0) return root;
  const folders = readdirSync(root, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'teams')
    .map(({ name }) => join(root, name));
  const [only, other] = folders.filter((folder) => inFilesOf(folder).length > 0);
  return other === undefined ? only : undefined;
}

function impliedSettings(keys: AssignmentYaml): Assignment['defaults'] {
  return {
    ...(keys.interactor !== undefined && { task: 'interactive' }),
    ...(comparisonOf(keys) && keys.formula === undefined && { formula: '1' }),
  };
}

async function readCheckerModule(path: string, yamlPath: string): Promise<Program> {
  if (/\bexports?\b/.test(toUtf8(readLimited(path, 'program')).toString())) return await readModule(path);
  throw new InputError(
    `${path}: it exports no function "check"; if it is a program, name its "protocol" in ${yamlPath}`,
  );
}

async function bestKnownIn(
  path: string,
  instances: string | undefined,
  { warn }: ReadingOptions,
): Promise<Assignment['bestKnown']> {
  const { readBestKnown } = await import('./best-known.ts');
  return await readBestKnown(path, instances === undefined ? [] : listInstances(instances, () => {}), warn);
}
