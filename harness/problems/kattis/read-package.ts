import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { OPTION_RANGES } from '../../execution/option-ranges.ts';
import { decodeText } from '../../input/decode.ts';
import { readLimited } from '../../input/read-file.ts';
import { type CustomLanguage, languageTable } from '../../programs/build/languages.ts';
import { type Program, programOf } from '../../programs/build/program.ts';
import { GROUPS_FORMULA, type GroupRule } from '../../scoring/groups.ts';
import { InputError } from '../../support/errors.ts';
import { didYouMean } from '../../support/suggest.ts';
import { type AssignmentFolder, CHECKER_LIMITS } from '../assignment/assignment.ts';
import { cleanText } from '../assignment/clean-text.ts';
import { filesAt } from '../assignment/list-instances.ts';
import { type ReadingOptions, readProgram } from '../assignment/read-program.ts';
import { parseFlags } from './default-validator.ts';
import { type Metadata, unsupported, withConstants, wordsOf } from './metadata.ts';
import { entriesOf, onlyProgram, type Package, readPackage } from './package.ts';
import { scoringOf } from './test-data.ts';

/** The words of `type` and `validation`. */
const TYPES = ['pass-fail', 'scoring', 'interactive', 'submit-answer', 'multi-pass', 'default', 'custom', 'score'];

/** Validators are written for Kattis's compiler, which is newer than the teams' default. */
const KATTIS_COMPILER = ['g++', '-O2', '-std=gnu++2a', '-w', '{static}'];

const UNSUPPORTED_FOLDERS = {
  static_validator: 'static validators are',
  include: "code to include in the teams' programs is",
};

/** Reads a package from its `problem.yaml`. */
export async function readKattisPackage(
  path: string,
  custom: readonly CustomLanguage[],
  warn: (message: string) => void,
): Promise<AssignmentFolder> {
  const root = dirname(path);
  const found = readPackage(root);
  requireSupported(path, found);
  const { metadata, types } = found;
  const task = types.includes('interactive') ? 'interactive' : types.includes('submit-answer') ? 'answers' : undefined;
  const { limits, name } = metadata;
  const timeLimit = limits?.time_limit ?? timeLimitBeside(root);
  if (timeLimit === undefined && task !== 'answers')
    warn(`${path}: the package states no time limit; it is 1 s unless --time-limit says otherwise`);
  const { rules } = scoringOf(found, warn);
  const options = { languages: languageTable(KATTIS_COMPILER, custom), warn };
  const validator =
    found.validator === undefined ? undefined : fillConstants(await readOwnProgram(found.validator, options), metadata);
  const grader = await readGrader(root, rules, options);
  const title: unknown =
    typeof name === 'object' && name !== null ? ('en' in name ? name.en : Object.values(name)[0]) : name;
  const accepted = join(root, 'submissions', 'accepted');
  return {
    assignment: {
      name: String(title ?? basename(resolve(root))),
      layout: 'kattis',
      objective: found.objective,
      valueName: 'value',
      protocol: 'kattis',
      comparison: validator ? undefined : { kind: 'kattis', tolerance: null },
      groups: rules.length > 0 ? [...rules] : undefined,
      args: wordsOf(metadata.validator_flags),
      invalid: null,
      limits: {
        timeLimitSeconds: limits?.validation_time ?? CHECKER_LIMITS.timeLimitSeconds,
        memoryLimitMiB: limits?.validation_memory ?? CHECKER_LIMITS.memoryLimitMiB,
      },
      families: [],
      bestKnown: [],
      defaults: {
        ...(task && { task }),
        ...(rules.length > 0 && { formula: GROUPS_FORMULA }),
        timeLimit,
        memoryLimit: limits?.memory,
        outputLimit: limits?.output && Math.min(limits.output, OPTION_RANGES.outputLimit[1]),
      },
      programs: { [task === 'interactive' ? 'interactor' : 'checker']: validator, grader },
    },
    defaultInstances: join(root, 'data', 'secret'),
    defaultTeams: entriesOf(accepted).length > 0 ? accepted : undefined,
    baseline: undefined,
  };
}

function requireSupported(path: string, { root, metadata, types, validator }: Package): void {
  // Other words are passed over, so a misspelt `scoring` would make it a pass-fail problem.
  for (const type of types.filter((each) => !TYPES.includes(each))) {
    const hint = didYouMean(type, TYPES);
    if (hint) throw new InputError(`${path}: "${type}" is no type of problem${hint}`);
  }
  if (types.includes('multi-pass')) throw unsupported(path, 'multi-pass problems are');
  for (const [name, what] of Object.entries(UNSUPPORTED_FOLDERS)) {
    const folder = join(root, name);
    if (entriesOf(folder).length > 0) throw unsupported(folder, what);
  }
  if (validator !== undefined) return;
  const needy = ['interactive', 'custom'].find((type) => types.includes(type));
  if (needy) throw new InputError(`${path}: it says "${needy}", but the package has no output validator`);
  const flags = parseFlags(wordsOf(metadata.validator_flags));
  if (typeof flags === 'string') throw new InputError(`${path}: ${flags}`);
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

async function readGrader(
  root: string,
  rules: readonly GroupRule[],
  options: ReadingOptions,
): Promise<Program | undefined> {
  const graded = rules.find(({ aggregation }) => aggregation === 'grader');
  if (graded === undefined) return undefined;
  const location = onlyProgram(root, 'grader');
  if (location !== undefined) return await readOwnProgram(location, options);
  throw new InputError(`${join(root, graded.path)}: it has "grading: custom", but there is no program in graders/`);
}

async function readOwnProgram(location: string, options: ReadingOptions): Promise<Program> {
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
