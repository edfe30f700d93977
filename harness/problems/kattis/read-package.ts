import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { OPTION_RANGES } from '../../execution/option-ranges.ts';
import { decodeText } from '../../input/decode.ts';
import { readLimited } from '../../input/read-file.ts';
import { type CustomLanguage, languageTable } from '../../programs/build/languages.ts';
import { type Program, programOf } from '../../programs/build/program.ts';
import { isLitter } from '../../programs/file-kinds.ts';
import { atPath, InputError } from '../../support/errors.ts';
import { type AssignmentFolder, CHECKER_LIMITS } from '../assignment/assignment.ts';
import { cleanText } from '../assignment/clean-text.ts';
import { filesAt } from '../assignment/list-instances.ts';
import { type ReadingOptions, readProgram } from '../assignment/read-program.ts';
import { isLegacy, type Metadata, readMetadata, unsupported, withConstants, wordsOf } from './metadata.ts';

/** Validators are written for Kattis's compiler, which is newer than the teams' default. */
const KATTIS_COMPILER = ['g++', '-O2', '-std=gnu++2a', '-w', '{static}'];

const UNSUPPORTED_TYPES = ['interactive', 'multi-pass', 'submit-answer'];
const UNSUPPORTED_FOLDERS = {
  graders: 'custom graders are',
  static_validator: 'static validators are',
  include: "code to include in the teams' programs is",
};

/** Reads a scoring package from its `problem.yaml`. */
export async function readKattisPackage(
  path: string,
  custom: readonly CustomLanguage[],
  warn: (message: string) => void,
): Promise<AssignmentFolder> {
  const root = dirname(path);
  const metadata = readMetadata(path);
  requireSupported(path, metadata);
  const { limits, name } = metadata;
  const timeLimit = limits?.time_limit ?? timeLimitBeside(root);
  if (timeLimit === undefined)
    warn(`${path}: the package states no time limit; it is 1 s unless --time-limit says otherwise`);
  const validator = await readValidator(path, { languages: languageTable(KATTIS_COMPILER, custom), warn });
  const title: unknown =
    typeof name === 'object' && name !== null ? ('en' in name ? name.en : Object.values(name)[0]) : name;
  const accepted = join(root, 'submissions', 'accepted');
  return {
    assignment: {
      name: String(title ?? basename(resolve(root))),
      layout: 'kattis',
      objective: metadata.scoring?.objective ?? metadata.grading?.objective ?? 'max',
      valueName: 'value',
      protocol: 'kattis',
      args: wordsOf(metadata.validator_flags),
      invalid: null,
      limits: {
        timeLimitSeconds: limits?.validation_time ?? CHECKER_LIMITS.timeLimitSeconds,
        memoryLimitMiB: limits?.validation_memory ?? CHECKER_LIMITS.memoryLimitMiB,
      },
      families: [],
      bestKnown: [],
      defaults: {
        timeLimit,
        memoryLimit: limits?.memory,
        outputLimit: limits?.output && Math.min(limits.output, OPTION_RANGES.outputLimit[1]),
      },
      programs: { checker: fillConstants(validator, metadata) },
    },
    defaultInstances: join(root, 'data', 'secret'),
    defaultTeams: entriesOf(accepted).length > 0 ? accepted : undefined,
    baseline: undefined,
  };
}

function requireSupported(path: string, metadata: Metadata): void {
  const types = [...wordsOf(metadata.type), ...wordsOf(metadata.validation)].map((word) => word.toLowerCase());
  const refused = UNSUPPORTED_TYPES.find((type) => types.includes(type));
  if (refused) throw unsupported(path, `${refused} problems are`);
  if (types.includes('pass-fail')) throw unsupported(path, 'a pass-fail problem has no value to rank teams by, and is');
  if (isLegacy(metadata) && !types.includes('custom')) {
    throw unsupported(path, 'without "validation: custom" outputs are only compared, which gives no value and is');
  }
  for (const [name, what] of Object.entries(UNSUPPORTED_FOLDERS)) {
    const folder = join(dirname(path), name);
    if (entriesOf(folder).length > 0) throw unsupported(folder, what);
  }
}

/** Legacy packages leave the time limit to the judge, and tools keep it in one of these. */
function timeLimitBeside(root: string): number | undefined {
  const places = { '.timelimit': /^\s*(\S+)/, 'domjudge-problem.ini': /^\s*timelimit\s*=\s*['"]?([^'"\s]*)/m };
  for (const [name, pattern] of Object.entries(places)) {
    const path = join(root, name);
    const written = existsSync(path) ? pattern.exec(decodeText(readLimited(path, 'YAML file'), path))?.[1] : undefined;
    if (written === undefined) continue;
    const [least, most] = OPTION_RANGES.timeLimit;
    if (Number(written) >= least && Number(written) <= most) return Number(written);
    throw new InputError(`${path}: expected a time limit from ${least} to ${most} seconds, found "${written}"`);
  }
  return undefined;
}

async function readValidator(path: string, options: ReadingOptions): Promise<Program> {
  const [single, several] = ['output_validator', 'output_validators'].map((name) => join(dirname(path), name));
  const found = entriesOf(single).length > 0 ? [single] : entriesOf(several).map((name) => join(several, name));
  if (found.length === 0)
    throw unsupported(path, 'without an output validator outputs are only compared, which gives no value and is');
  // A lone source file is often put there beside its headers.
  const programs = found.filter((entry) => !/\.(h|hpp|md|txt)$/i.test(entry));
  if (programs.length !== 1) throw unsupported(several, `${programs.length} validators in place of one are`);
  const [location] = programs;
  const { files } = filesAt(location);
  if (!files.includes('build') && !files.includes('run')) return await readProgram(location, options);
  const contents = new Map(files.map((file) => [file, cleanText(readLimited(join(location, file), 'program'))]));
  // The shell runs a script with or without a #! line.
  const build = files.includes('build') ? [['sh', '-c', './build']] : [];
  const run = ['sh', '-c', 'exec ./run "$@"', 'run'];
  return programOf(
    { language: 'scripts', build, run, startIn: 'program', main: 'run', sources: [], rejection: null },
    contents,
  );
}

function fillConstants({ recipe, files }: Program, metadata: Metadata): Program {
  const filled = (content: Buffer): Buffer => {
    return content.includes(0) ? content : Buffer.from(withConstants(content.toString('latin1'), metadata), 'latin1');
  };
  return programOf(recipe, new Map(files.map(({ path, content }) => [path, filled(content)])));
}

function entriesOf(folder: string): string[] {
  const names = existsSync(folder) ? atPath(folder, () => readdirSync(folder)) : [];
  return names.filter((name) => !name.startsWith('.') && !isLitter(name));
}
