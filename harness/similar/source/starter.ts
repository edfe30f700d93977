import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { english } from '../../messages/english.ts';
import { gatherFiles } from '../../programs/gather/gather-files.ts';
import { fileEntry, listFolder } from '../../programs/listing/list-folder.ts';
import { prepareProgram } from '../../programs/prepare/prepare-program.ts';
import type { UploadedFile } from '../../programs/uploaded-files.ts';
import { languagesOf } from '../../settings/languages.ts';
import type { State } from '../../store/state.ts';
import { atPath, InputError } from '../../support/errors.ts';
import { inThread } from './in-thread.ts';
import { sourcesAmong } from './read-sources.ts';

/** A starter that the user names: a file, a folder or an archive. It is read as an upload would be. */
export async function readStarterCode(path: string, state: State): Promise<readonly UploadedFile[]> {
  const languages = languagesOf(state.settings);
  const stats = atPath(path, () => statSync(path));
  const entries = stats.isDirectory()
    ? listFolder(path).entries
    : [fileEntry(basename(resolve(path)), Buffer.from(path), stats.size)];
  const { files, fault } = await gatherFiles(entries, languages);
  if (fault) throw new InputError(`${path}: ${english(fault)}`);
  if ((await starterFingerprints(files, state)).length === 0)
    throw new InputError(`${path}: the starter holds no source code`);
  return files;
}

/** Of the files together, and of each as a program by itself: a starter may offer several, or be a notebook. */
export async function starterFingerprints(files: readonly UploadedFile[], { settings }: State): Promise<number[]> {
  const languages = languagesOf(settings);
  const programs = [files];
  for (const file of files)
    programs.push((await prepareProgram({ files: [file], fault: null }, languages)).program.files);
  const all: Uint32Array[] = [];
  for (const program of programs) all.push(await inThread('fingerprints', sourcesAmong(program, languages).files));
  return all.flatMap((fingerprints) => [...fingerprints]);
}
