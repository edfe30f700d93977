import { message, type Text } from '../../messages/message.ts';
import { namesPath } from '../../support/path-pattern.ts';
import type { Language } from '../build/languages.ts';
import { rejectedProgram } from '../build/program.ts';
import { withheldInputs } from '../build/working-files.ts';
import { findWrongStream } from '../explain/wrong-stream.ts';
import { isArchive, isExecutable, isSource } from '../file-kinds.ts';
import { gatherFiles } from '../gather/gather-files.ts';
import { FLAWS } from '../listing/entry.ts';
import { listed } from '../paths.ts';
import type { UploadContents, UploadedFile } from '../uploaded-files.ts';
import { executableProgram } from './executable.ts';
import { isScript, mainCandidates, otherCandidates } from './find-main.ts';
import type { Contents, PreparedProgram } from './prepare-program.ts';
import { hasSideName } from './side-files.ts';
import { sourceProgram } from './source-program.ts';
import { readSources, type Source } from './sources.ts';

const MOST_MAINS = 5;
const MOST_LEFT_OUT = 50;

type Made = Pick<PreparedProgram, 'program' | 'guesses'>;

/** The work of `prepareProgram`, in whichever process calls it. */
export async function makeProgram(
  upload: Contents,
  languages: readonly Language[],
  main?: string,
): Promise<PreparedProgram> {
  const { files, fault, unused = [], notes: found } = await unpacked(upload, languages);
  if (fault !== null) return { program: rejectedProgram(fault), notes: [], fault };
  const notes = [...found];
  const others = unused.filter(({ reason }) => reason !== FLAWS.litter);
  const made = programFrom(files, languages, main, notes);
  if (!made) {
    const all = listed(pathsOf([...files, ...others]).sort());
    return { program: rejectedProgram(message('main.none', { files: all })), notes, fault: null };
  }
  const { program, guesses } = made;
  const wrongStream = findWrongStream(program);
  if (wrongStream) notes.push(wrongStream);
  const withheld = withheldInputs(program).map((path) => ({ path, reason: 'a sample input' }));
  if (withheld.length > 0) notes.push(message('file.inputs-withheld', { files: listed(pathsOf(withheld)) }));
  const leftOut = [...withheld, ...(guesses?.leftOut ?? []), ...others].slice(0, MOST_LEFT_OUT);
  return { program, notes, fault: null, guesses: guesses && { ...guesses, leftOut } };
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
  notes: Text[],
): Made | undefined {
  const executables = files.filter(({ path, content }) => isExecutable(content) && !isSource(path, languages));
  const binaries = executables.filter(({ content }) => content.includes(0));
  const read = readSources(
    files.filter((file) => !binaries.includes(file)),
    languages,
  );
  const named = chosen === undefined ? [] : namedMains(chosen, read.sources, executables);
  if (chosen !== undefined && named.length > 1)
    return {
      program: rejectedProgram(
        message('main.exception-unclear', { main: chosen, files: listed(pathsOf(named)) }),
        read.contents,
      ),
    };
  // An exception outlasts the upload that it was written for.
  const missingMain = named.length === 0 ? chosen : undefined;
  const mains = named.length > 0 ? named : likelyMains(read.sources, executables);
  const [main] = mains;
  if (main === undefined) return undefined;
  if (missingMain !== undefined) notes.push(message('main.exception-missing', { main: missingMain }));
  const guesses = { mains: pathsOf(mains), main: main.path, missingMain, encodings: [...read.encodings], leftOut: [] };
  if (mains.length > 1) {
    const tie = message('main.tie', { files: listed(pathsOf(mains).sort()) });
    return { program: rejectedProgram(tie, read.contents), guesses: { ...guesses, main: null } };
  }
  if ('content' in main) {
    if (files.length > 1) notes.push(message('main.chosen', { main: main.path }));
    return { program: executableProgram(main, files, notes), guesses };
  }
  notes.push(...read.notes);
  if (binaries.length > 0) notes.push(message('file.not-used', { files: listed(pathsOf(binaries)) }));
  const others = named.length > 0 ? [] : otherCandidates(main, read.sources);
  const { program, leftOut } = sourceProgram(main, read, notes);
  return { program, guesses: { ...guesses, mains: pathsOf([main, ...others]).slice(0, MOST_MAINS), leftOut } };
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

function pathsOf(files: ReadonlyArray<{ readonly path: string }>): string[] {
  return files.map(({ path }) => path);
}
