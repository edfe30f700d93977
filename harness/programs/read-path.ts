import type { Stats } from 'node:fs';
import { basename, resolve } from 'node:path';
import { readLimited } from '../input/read-file.ts';
import { sourceAsUtf8 } from '../input/source-text.ts';
import { message } from '../messages/message.ts';
import { InputError } from '../support/errors.ts';
import { type Language, languageOf } from './build/languages.ts';
import type { Program } from './build/program.ts';
import { intendedPath, isArchive, isExecutable } from './file-kinds.ts';
import { gatherFiles } from './gather/gather-files.ts';
import { includedFiles } from './gather/included-files.ts';
import { LIMITS, tooLarge } from './limits.ts';
import { fileEntry, listFolder } from './listing/list-folder.ts';
import { isUnmarkedCpp } from './prepare/sources.ts';
import type { UploadContents, UploadedFile } from './uploaded-files.ts';

/** A script is bundled from the disk at once, so it comes with its program. */
export type Contents = UploadContents & { readonly program?: Program };

/** Reads a source file, a folder, an archive or an executable that the user has named. */
export async function readPath(path: string, stats: Stats, languages: readonly Language[]): Promise<Contents> {
  if (stats.isDirectory()) {
    const listing = listFolder(path);
    const contents = await gatherFiles(listing.entries, languages);
    return { ...contents, notes: [...listing.notes, ...contents.notes] };
  }
  const name = basename(resolve(path)).normalize('NFC');
  return isArchive(name)
    ? await gatherFiles([fileEntry(name, Buffer.from(path), stats.size)], languages)
    : await loneFile(path, name, languages);
}

async function loneFile(given: string, path: string, languages: readonly Language[]): Promise<Contents> {
  const content = readLimited(given, 'program');
  const language = languageOf(intendedPath(path, languages), languages);
  if (languageOf(path, languages)?.bundled && language) {
    const { bundleFile } = await import('./build/bundle/bundle-entrant.ts');
    return ofProgram(await bundleFile(language.name, given, sourceAsUtf8(content).content));
  }
  if (!language && !isExecutable(content) && !isUnmarkedCpp({ path, content })) {
    const known = languages.flatMap(({ extensions }) => extensions).join(' ');
    throw new InputError(
      `${given}: neither an executable nor a source file (${known}); add other languages in tournament.yaml`,
    );
  }
  if (language && content.length > LIMITS.sourceBytes)
    return {
      ...ofFiles([]),
      fault: message('file.is', { path, state: tooLarge(LIMITS.sourceBytes, 'a source file') }),
    };
  return ofFiles([{ path, content }, ...(language?.entry === 'main-function' ? includedFiles(given, content) : [])]);
}

function ofFiles(files: readonly UploadedFile[]): Contents {
  return { files, unused: [], fault: null, notes: [] };
}

export function ofProgram(program: Program): Contents {
  return { ...ofFiles(program.files), program };
}
