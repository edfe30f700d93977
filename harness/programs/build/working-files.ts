import { posix } from 'node:path';
import { readsStandardInput, redirectedFiles } from '../explain/wrong-stream.ts';
import { isSourceOrHeader } from '../file-kinds.ts';
import { baseName, folderOf, stringsIn } from '../paths.ts';
import { languageTable } from './languages.ts';
import type { Program } from './program.ts';
import type { Files } from './temporary-folder.ts';

const SAMPLE_INPUT = /^(in|input|sample|example|test)[ _-]?(in|input)?\d*(\.(txt|dat))?$|\.in$/i;
const MOST_PATHS = 200;

/** What a program finds around it when it starts. It gets a copy, so it may write there too. */
export interface WorkingFiles {
  readonly files: Files;
  /** The folder among them in which it starts: empty, or with its last slash. */
  readonly startFolder: string;
}

export function isSampleInput(path: string): boolean {
  return SAMPLE_INPUT.test(baseName(path));
}

/** The last part of a path as Windows reads it. */
function foldedName(path: string): string {
  return baseName(path.replaceAll('\\', '/')).toLowerCase();
}

function sourcesOf({ recipe, files }: Program): Files {
  const languages = languageTable();
  return files.filter(({ path }) => path === recipe.main || isSourceOrHeader(path, languages));
}

/**
 * The sample inputs that a program names though it also reads standard input. Many read `input.txt` if it exists and
 * standard input otherwise, and would solve the wrong instance if they found it.
 */
export function withheldInputs(program: Program): string[] {
  const sources = sourcesOf(program);
  if (sources.length === program.files.length) return [];
  const strings = new Set([...stringsIn(sources)].map(foldedName));
  const data = program.files.filter((file) => !sources.includes(file));
  const named = data.map(({ path }) => path).filter((path) => strings.has(foldedName(path)));
  if (named.length === 0 || !readsStandardInput(program)) return [];
  const redirected = new Set(redirectedFiles(program).map(foldedName));
  return named.filter((path) => isSampleInput(path) || redirected.has(foldedName(path)));
}

/** Undefined for a program that is only sources, or that an organiser's command starts in its own folder. */
export function workingFilesOf(program: Program): WorkingFiles | undefined {
  const sources = sourcesOf(program);
  if (program.recipe.startIn === 'program' || sources.length === program.files.length) return undefined;
  const withheld = withheldInputs(program);
  const files = program.files.filter(({ path }) => !withheld.includes(path));
  const byFoldedPath = new Map(files.map((file) => [file.path.toLowerCase(), file]));
  const names = new Set(files.map(({ path }) => foldedName(path)));
  const strings = [...stringsIn(sources)]
    .filter((text) => names.has(foldedName(text)) && Buffer.byteLength(text) < 250)
    .slice(0, MOST_PATHS)
    .map((text) => text.replaceAll('\\\\', '\\'));

  /** The files that the sources' strings would open from a folder on Windows, under the paths as they are written. */
  const openedFrom = (folder: string): Files =>
    strings.flatMap((text) => {
      const file = byFoldedPath.get(posix.join(folder, text.replaceAll('\\', '/')).toLowerCase());
      return file ? { path: posix.join(folder, text), content: file.content } : [];
    });
  // One editor starts a program beside its main file, and another at the top of the project.
  const folders = [folderOf(program.recipe.main)];
  while (folders[0] !== '') folders.unshift(folderOf(folders[0].slice(0, -1)));
  const isScript = program.recipe.main.endsWith('.py');
  const [{ startFolder, opened }] = (isScript ? folders.reverse() : folders)
    .map((folder) => ({ startFolder: folder, opened: openedFrom(folder) }))
    .sort((a, b) => b.opened.length - a.opened.length);
  // One more spelling of each file, where that clashes with no other.
  const clashes = (path: string): boolean =>
    path.startsWith('../') ||
    files.some((file) => `${path}/`.startsWith(`${file.path}/`) || file.path.startsWith(`${path}/`));
  const respelt = new Map(opened.filter(({ path }) => !clashes(path)).map((file) => [file.content, file]));
  return { files: [...files, ...respelt.values()], startFolder };
}
