import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type FileKind, readLimited } from '../input/read-file.ts';
import { isLitter } from '../programs/file-kinds.ts';
import { withoutExtension } from '../programs/paths.ts';
import { atPath, InputError } from '../support/errors.ts';
import { groupBy } from '../support/group-by.ts';
import { contentHash } from '../support/hash.ts';
import { MIB } from '../support/sizes.ts';
import { MOST_INSTANCES } from './generator.ts';
import type { Instance, InstanceSource, Problem } from './problem.ts';

export interface InstanceFile extends Instance {
  /** The path that it was read from. */
  readonly origin: string;
  /** In the problem's words, or empty. */
  readonly size: string;
}

const KEPT_IN_MEMORY = 8 * MIB;
const INSTANCE_NAME = /^[^.]+$|\.(txt|in|inp|input|dat|\d+)$/i;
const NO_ANSWER = { hash: null, text: (): Buffer => Buffer.alloc(0) };

/** Reads and validates every instance in a file or folder, so that a bad one stops a tournament before it starts. */
export function findInstances(
  path: string,
  problem: Problem,
  isIgnored: (path: string) => boolean,
  warn: (message: string) => void,
): InstanceFile[] {
  const sources = listSources(path, problem, warn);
  const kind = problem.listInstances ? 'data file' : 'instance';
  const pathsByName = new Map<string, string>();
  let kept = 0;
  const contentOf = (file: string): { hash: string; size: string; text: () => Buffer } => {
    const { text, size } = problem.load(readLimited(file, kind), file);
    const hash = contentHash(text);
    kept += text.length;
    return { hash, size, text: kept <= KEPT_IN_MEMORY ? constant(text) : rereader(file, kind, hash, problem) };
  };
  const read = ({ name, path: file, answerPath, checking }: InstanceSource): InstanceFile => {
    if (pathsByName.has(name))
      throw new InputError(`two instances are called "${name}": ${pathsByName.get(name)} and ${file}`);
    if (problem.needsAnswers && answerPath === undefined)
      throw new InputError(
        `${file}: there is no expected output to compare with; add ${withoutExtension(basename(file))}.out beside it`,
      );
    const content = contentOf(file);
    const { hash: answer, text: answerText } = answerPath === undefined ? NO_ANSWER : contentOf(answerPath);
    pathsByName.set(name, file);
    return { name, origin: file, ...content, answer, answerText, checking };
  };
  const wanted = new Map(sources.filter((source) => !isIgnored(source.path)).map((source) => [source, read(source)]));
  // An ignored instance is stored too where it can be, so that a later command can take it back in.
  return sources.flatMap((source) => wanted.get(source) ?? unlessInvalid(() => read(source)));
}

/** The instances in a file or folder, unread. */
export function listSources(path: string, problem: Problem, warn: (message: string) => void): InstanceSource[] {
  return inOrder(path, (problem.listInstances ?? listPlainly)(path, warn));
}

/** One instance by its file, with its answer if it has one. */
export function findInstance(path: string, problem: Problem): InstanceFile {
  if (atPath(path, () => statSync(path)).isDirectory()) throw new InputError(`${path}: it is a folder, not a file`);
  return findInstances(
    path,
    problem,
    () => false,
    () => {},
  )[0];
}

/** An instance that is in no file, and so has no answer. */
export function instanceOfText(name: string, text: Buffer): Instance {
  return { name, hash: contentHash(text), answer: null, text: constant(text), answerText: NO_ANSWER.text };
}

function unlessInvalid(read: () => InstanceFile): InstanceFile[] {
  try {
    return [read()];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

// Made apart from `findInstances`, so that a closure holds on to no text but its own.
function constant(text: Buffer): () => Buffer {
  return () => text;
}

function rereader(path: string, kind: FileKind, hash: string, problem: Problem): () => Buffer {
  return () => {
    const saved = readLimited(path, kind);
    if (contentHash(saved) === hash) return saved;
    const { text } = problem.load(saved, path);
    if (contentHash(text) !== hash) throw new InputError(`${path}: changed while it was read; run the command again`);
    return text;
  };
}

function inOrder(path: string, sources: readonly InstanceSource[]): InstanceSource[] {
  if (sources.length === 0) throw new InputError(`${path}: holds no instances`);
  if (sources.length > MOST_INSTANCES)
    throw new InputError(`${path}: more than ${MOST_INSTANCES} instances, the limit`);
  // 2 before 10, and the same in every locale.
  const keyOf = (file: string): string => file.replace(/\d+/g, (digits) => digits.padStart(12, '0')) + basename(file);
  const keyed = sources.map((source) => ({ key: keyOf(source.path), source }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ source }) => source);
}

function listPlainly(path: string, warn: (message: string) => void): InstanceSource[] {
  const paths = atPath(path, () => statSync(path)).isDirectory() ? instancePaths(path, warn) : [path];
  const stemOf = (file: string): string => withoutExtension(basename(file));
  const byStem = groupBy(paths, stemOf);
  return paths.map((file) => {
    // In input.1 and input.2, the number is what tells them apart.
    const isNumbered = /\.\d+$/.test(file) && byStem.get(stemOf(file))?.length !== 1;
    return { name: (isNumbered ? basename(file) : stemOf(file)).normalize('NFC'), path: file };
  });
}

function instancePaths(folder: string, warn: (message: string) => void): string[] {
  const entries = atPath(folder, () => readdirSync(folder, { withFileTypes: true }));
  const visible = entries.filter(({ name }) => !name.startsWith('.') && !isLitter(name));
  const isInstance = (entry: (typeof entries)[number]): boolean =>
    !entry.isDirectory() && INSTANCE_NAME.test(entry.name);
  const skipped = visible.filter((entry) => !isInstance(entry)).map(({ name }) => name);
  const names = visible.filter(isInstance).map(({ name }) => name);
  if (skipped.length > 0) {
    const more = skipped.length > 5 ? ` and ${skipped.length - 5} more` : '';
    warn(
      `${folder}: skipped ${skipped.slice(0, 5).join(', ')}${more}; instances are files ending in .txt, .in or .dat`,
    );
  }
  return names.map((name) => join(folder, name));
}
