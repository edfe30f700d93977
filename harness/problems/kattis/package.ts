// What kind of problem a package sets, and its test data as a tree of folders.
import { existsSync, readdirSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { readLimited } from '../../input/read-file.ts';
import { isLitter } from '../../programs/file-kinds.ts';
import { atPath } from '../../support/errors.ts';
import { filesAt } from '../assignment/list-instances.ts';
import {
  type GroupKeys,
  isLegacy,
  type Metadata,
  readGroupKeys,
  readMetadata,
  unsupported,
  wordsOf,
} from './metadata.ts';

export interface Folder {
  /** From the package's root, such as `data/secret/small`. */
  readonly path: string;
  readonly keys: GroupKeys;
  /** The file that its keys are from, if there is one. */
  readonly keysFile: string | undefined;
  readonly folders: readonly Folder[];
  /** The paths of the cases that are directly in it, without `.in`. */
  readonly cases: readonly string[];
}

export interface Package {
  readonly root: string;
  readonly metadata: Metadata;
  /** The words of `type` and `validation`. */
  readonly types: readonly string[];
  /** Where its own output validator is, unless it uses the default one. */
  readonly validator: string | undefined;
  /** Whether that may give an accepted output a score of its own. */
  readonly writesScores: boolean;
  readonly isScoring: boolean;
  readonly objective: 'max' | 'min';
  readonly data: Folder;
}

export const GROUP_FILE = 'test_group.yaml';
const OLDER_GROUP_FILE = 'testdata.yaml';
/** Nearly every validator includes this header, which can write a score whether or not it is asked to. */
const COMMON_HEADER = 'validate.h';

export function readPackage(root: string): Package {
  const path = join(root, 'problem.yaml');
  const metadata = readMetadata(path);
  const types = [...wordsOf(metadata.type), ...wordsOf(metadata.validation)].map((word) => word.toLowerCase());
  const isCustom = !isLegacy(metadata) || types.includes('custom');
  const validator = isCustom ? onlyProgram(root, 'output_validator') : undefined;
  const objective = metadata.scoring?.objective ?? metadata.grading?.objective;
  const mayScore = validator !== undefined && !types.includes('pass-fail');
  // Many optimisation packages write scores and never say that they do.
  const isDeclared =
    types.includes('score') || objective === 'min' || (!isLegacy(metadata) && types.includes('scoring'));
  const writesScores = mayScore && (isDeclared || namesScoreFile(validator));
  const isScoring = writesScores || types.includes('scoring');
  return {
    root,
    metadata,
    types,
    validator,
    writesScores,
    isScoring,
    objective: objective ?? 'max',
    data: readData(root),
  };
}

function namesScoreFile(program: string): boolean {
  const { root, files } = filesAt(program);
  return files
    .filter((file) => basename(file) !== COMMON_HEADER)
    .some((file) => /score\.txt|accept_with_score/.test(readLimited(join(root, file), 'program').toString('latin1')));
}

/** The program that is the folder of this name, or the only one in the folder of its plural. */
export function onlyProgram(root: string, name: 'output_validator' | 'grader'): string | undefined {
  const [single, several] = [join(root, name), join(root, `${name}s`)];
  if (entriesOf(single).length > 0) return single;
  // A lone source file is often put there beside its headers.
  const programs = entriesOf(several).filter((entry) => !/\.(h|hpp|md|txt)$/i.test(entry));
  if (programs.length > 1) throw unsupported(several, `${programs.length} programs in place of one are`);
  return programs.length === 0 ? undefined : join(several, programs[0]);
}

export function entriesOf(folder: string): string[] {
  const names = existsSync(folder) ? atPath(folder, () => readdirSync(folder)) : [];
  return names.filter((name) => !name.startsWith('.') && !isLitter(name));
}

function readData(root: string): Folder {
  const inputs = ['data/sample', 'data/secret']
    .filter((path) => existsSync(join(root, path)))
    .flatMap((path) => filesAt(join(root, path)).files.map((file) => `${path}/${file}`))
    .flatMap((file) => (file.endsWith('.in') ? file.slice(0, -'.in'.length) : []));
  const read = (path: string, within: readonly string[]): Folder => {
    const files = [OLDER_GROUP_FILE, GROUP_FILE]
      .map((name) => join(root, path, name))
      .filter((file) => existsSync(file));
    const deeper = within.filter((each) => posix.dirname(each) !== path);
    const inner = new Set(deeper.map((each) => each.slice(0, each.indexOf('/', path.length + 1))));
    return {
      path,
      keys: Object.assign({}, ...files.map(readGroupKeys)),
      keysFile: files.at(-1),
      folders: [...inner].map((folder) =>
        read(
          folder,
          deeper.filter((each) => each.startsWith(`${folder}/`)),
        ),
      ),
      cases: within.filter((each) => posix.dirname(each) === path),
    };
  };
  return read('data', inputs);
}

/** A folder and all that are in it, outer ones first. */
export function foldersIn(folder: Folder): Folder[] {
  return [folder, ...folder.folders.flatMap(foldersIn)];
}
