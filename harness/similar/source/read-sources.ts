import { sourceAsUtf8 } from '../../input/source-text.ts';
import type { Language } from '../../programs/build/languages.ts';
import { isSource } from '../../programs/file-kinds.ts';
import { isNotebook } from '../../programs/languages/notebook.ts';
import { prepareProgram } from '../../programs/prepare/prepare-program.ts';
import type { UploadedFile } from '../../programs/uploaded-files.ts';
import { languagesOf } from '../../settings/languages.ts';
import type { Submission } from '../../store/facts.ts';
import type { State } from '../../store/state.ts';
import { readFiles } from '../../store/stored-program.ts';
import type { SourceFile } from './fingerprints.ts';
import { grammarOf } from './parse.ts';

/** Of one upload. More than this is a library or a table of data. */
export const MOST_SOURCE_KIB = 512;

export interface Sources {
  readonly files: readonly SourceFile[];
  /** Whether a file was left out for its size. */
  readonly isCut: boolean;
}

/** The sources of an upload's program. One that never played is unpacked as it would have been. */
export async function readSources(state: State, submission: Submission): Promise<Sources> {
  const read = (stored: Submission['files']): UploadedFile[] =>
    [...readFiles(state.folder, stored)].map(([path, content]) => ({ path, content }));
  const languages = languagesOf(state.settings);
  const files = submission.program
    ? read(submission.program.files)
    : (await prepareProgram({ files: read(submission.files), fault: submission.fault }, languages)).program.files;
  // An upload that was rejected, say for having no `main`, may hold copied code all the same.
  return sourcesAmong(files.length > 0 ? files : read(submission.files), languages);
}

export function sourcesAmong(files: readonly UploadedFile[], languages: readonly Language[]): Sources {
  const all = files.filter(
    ({ path, content }) =>
      grammarOf(path) || (isSource(path, languages) && !isNotebook(path)) || content.toString('latin1', 0, 2) === '#!',
  );
  let room = MOST_SOURCE_KIB * 1024;
  const kept = new Set<UploadedFile>();
  for (const file of all.toSorted((one, other) => one.content.length - other.content.length)) {
    room -= file.content.length;
    if (room >= 0) kept.add(file);
  }
  return {
    files: all.filter((file) => kept.has(file)).map(({ path, content }) => ({ path, text: textOf(content) })),
    isCut: kept.size < all.length,
  };
}

function textOf(content: Buffer): string {
  return sourceAsUtf8(content)
    .content.toString()
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n');
}
