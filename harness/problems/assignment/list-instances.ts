import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isLitter } from '../../programs/file-kinds.ts';
import { withoutExtension } from '../../programs/paths.ts';
import { atPath } from '../../support/errors.ts';
import { someNames } from '../../support/plural.ts';
import type { InstanceSource } from '../problem.ts';

export const ASSIGNMENT_FILES = ['assignment.yaml', 'assignment.yml'];
const ANSWER_EXTENSIONS = ['.ans', '.a', '.out', '.sol'];
const NEVER_AN_INSTANCE =
  /^readme(\.|$)|~$|\.(md|pdf|docx?|xlsx?|png|jpe?g|svg|ya?ml|desc|hint|zip|gz|bak|py|cpp|sh)$/i;

/** Every file in a folder and those within it, each with the answer file of the same name beside it. */
export function listInstances(path: string, warn: (message: string) => void): InstanceSource[] {
  if (ASSIGNMENT_FILES.some((name) => existsSync(join(path, name))))
    return inFilesOf(path).map((file) => sourceOf(path, file));
  const { root, files } = filesAt(path);
  const answers = files.filter((file) => ANSWER_EXTENSIONS.some((extension) => file.endsWith(extension)));
  const skipped = files.filter((file) => NEVER_AN_INSTANCE.test(basename(file)));
  const others = new Set([...answers, ...skipped]);
  const sources = files.filter((file) => !others.has(file)).map((file) => sourceOf(root, file));
  const used = new Set(sources.map(({ answerPath }) => answerPath));
  skipped.push(...answers.filter((answer) => !used.has(join(root, answer))));
  if (skipped.length > 0) warn(`${path}: skipped ${someNames(skipped)}, being neither an instance nor its answer`);
  return sources;
}

/** Beside assignment.yaml, where other files abound, only these are instances. */
export function inFilesOf(folder: string): string[] {
  return atPath(folder, () => readdirSync(folder)).filter((name) => /^[^.].*\.in$/i.test(name));
}

/** An instance in a subfolder is called `folder-name`, since a name must serve as a file's. */
export function sourceOf(root: string, file: string): InstanceSource {
  // A final number, as in `case.2`, is part of the name.
  const stem = /\.\d+$/.test(file) ? file : withoutExtension(file);
  const answerPath = [stem, file]
    .flatMap((start) => ANSWER_EXTENSIONS.map((extension) => join(root, start + extension)))
    .find((candidate) => statSync(candidate, { throwIfNoEntry: false })?.isFile());
  return { name: stem.replaceAll('/', '-').normalize('NFC'), path: join(root, file), answerPath };
}

/** The visible files at a path, relative to `root` and with forward slashes. Links are followed. */
export function filesAt(path: string): { root: string; files: string[] } {
  const isFolder = (location: string): boolean => atPath(location, () => statSync(location)).isDirectory();
  const walk = (prefix: string, above: readonly string[]): string[] => {
    const folder = join(path, prefix);
    const real = realpathSync(folder);
    if (above.includes(real)) return [];
    return atPath(folder, () => readdirSync(folder))
      .filter((name) => !name.startsWith('.') && !isLitter(name))
      .flatMap((name) => (isFolder(join(folder, name)) ? walk(`${prefix}${name}/`, [...above, real]) : prefix + name));
  };
  return isFolder(path) ? { root: path, files: walk('', []) } : { root: dirname(path), files: [basename(path)] };
}
