import { namesPath } from '../../support/path-pattern.ts';
import type { Language } from '../build/languages.ts';
import { type Program, programOf, rejectedProgram } from '../build/program.ts';
import { isArchive, isExecutable, isSource } from '../file-kinds.ts';
import { gatherFiles } from '../gather/gather-files.ts';
import { FLAWS } from '../listing/entry.ts';
import { listed } from '../paths.ts';
import type { UploadContents, UploadedFile } from '../uploaded-files.ts';
import { executableProgram } from './executable.ts';
import { isScript, mainCandidates } from './find-main.ts';
import { linkedSources } from './linked-sources.ts';
import type { Contents, PreparedProgram } from './prepare-program.ts';
import { hasSideName } from './side-files.ts';
import { readSources, type Source, withAllUsed } from './sources.ts';

/** How a rejection starts that an exception's `main` would settle. */
export const TIE = 'more than one file could be the main program';

/** How a rejection starts that is the staff's mistake, and not the team's. */
export const WRONG_MAIN = "the exception's main file";

/** The work of `prepareProgram`, in whichever thread calls it. */
export async function makeProgram(
  upload: Contents,
  languages: readonly Language[],
  main?: string,
): Promise<PreparedProgram> {
  const { files, fault, unused = [], notes: found } = await unpacked(upload, languages);
  if (fault !== null) return { program: rejectedProgram(fault), notes: [], fault };
  const notes = [...found];
  const others = unused.filter(({ reason }) => reason !== FLAWS.litter).map(({ path }) => path);
  const program =
    programFrom(files, languages, main, notes) ??
    rejectedProgram(`no program in a known language among the files: ${listed([...pathsOf(files), ...others].sort())}`);
  return { program, notes, fault: null };
}

/** The server stores an archive as it was sent. */
async function unpacked(
  upload: Contents,
  languages: readonly Language[],
): Promise<Contents & Pick<UploadContents, 'notes'>> {
  if (!upload.files.some(({ path }) => isArchive(path))) return { ...upload, notes: [] };
  const entries = upload.files.map(({ path, content }) => ({ path, size: content.length, read: async () => content }));
  return await gatherFiles(entries, languages);
}

function programFrom(
  files: readonly UploadedFile[],
  languages: readonly Language[],
  chosen: string | undefined,
  notes: string[],
): Program | undefined {
  const executables = files.filter(({ path, content }) => isExecutable(content) && !isSource(path, languages));
  const binaries = executables.filter(({ content }) => content.includes(0));
  const read = readSources(
    files.filter((file) => !binaries.includes(file)),
    languages,
  );
  const mains =
    chosen === undefined ? likelyMains(read.sources, executables) : namedMains(chosen, read.sources, executables);
  const [main] = mains;
  if (mains.length > 1) {
    if (chosen !== undefined)
      return rejectedProgram(`${WRONG_MAIN} ${chosen} could be any of ${listed(pathsOf(mains))}`);
    const tie = `${TIE}: ${listed(pathsOf(mains).sort())}; keep one of them`;
    return rejectedProgram(tie, read.contents);
  }
  if (main === undefined) {
    if (chosen === undefined || files.length === 0) return undefined;
    return rejectedProgram(`${WRONG_MAIN} ${chosen} is not among the sources: ${listed(pathsOf(files))}`);
  }
  if ('content' in main) {
    if (files.length > 1) notes.push(`${main.path} is the main program`);
    return executableProgram(main, files, notes);
  }
  notes.push(...read.notes);
  if (binaries.length > 0) notes.push(`not used: ${listed(pathsOf(binaries))}`);
  return sourceProgram(main, read.sources, read.contents, notes);
}

function likelyMains(sources: readonly Source[], executables: readonly UploadedFile[]): Array<Source | UploadedFile> {
  const candidates = mainCandidates(sources);
  const own = executables.filter(({ path }) => !hasSideName(path));
  if (candidates.length === 0) return own.length > 0 ? own : [...executables];
  // A plot script is no reason to pass over the executable beside it.
  return own.length > 0 && candidates.every((source) => isScript(source) && hasSideName(source.path))
    ? own
    : candidates;
}

function namedMains(
  chosen: string,
  sources: readonly Source[],
  executables: readonly UploadedFile[],
): Array<Source | UploadedFile> {
  const all = [...sources.filter(({ language }) => language), ...executables];
  const wanted = chosen.replace(/(?<=\.\w+)\.txt$/i, '');
  const exact = all.filter(({ path }) => path === wanted);
  // The path may be written from above the folders that were taken off.
  const loose = all.filter(({ path }) => namesPath(wanted, path));
  return [exact, loose].find(({ length }) => length > 0) ?? all.filter(({ path }) => namesPath(path, wanted));
}

function sourceProgram(
  main: Source,
  sources: readonly Source[],
  contents: ReadonlyMap<string, Buffer>,
  notes: string[],
): Program | undefined {
  if (!main.language) return undefined;
  const { name, build, run, bundled, custom } = main.language;
  const linked = bundled ? [main] : linkedSources(main, sources);
  const used = withAllUsed(isScript(main) ? [main] : linked, sources);
  const leftOut = sources.filter((source) => source.language && !used.has(source));
  if (leftOut.length > 0) notes.push(`${main.path} is the main program; left out: ${listed(pathsOf(leftOut))}`);
  else if (isScript(main) && used.size > 1) notes.push(`${main.path} is the main program`);
  const startIn = custom ? 'program' : 'scratch';
  return programOf(
    { language: name, build, run, startIn, main: main.path, sources: pathsOf(linked), rejection: null },
    contents,
  );
}

function pathsOf(files: ReadonlyArray<{ readonly path: string }>): string[] {
  return files.map(({ path }) => path);
}
