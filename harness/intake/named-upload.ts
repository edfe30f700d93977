import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { type Language, languageOf } from '../build/languages.ts';
import type { Program } from '../build/program.ts';
import { readLimited } from '../input/read-file.ts';
import { sourceAsUtf8 } from '../input/source-text.ts';
import { atPath, InputError } from '../support/errors.ts';
import { didYouMean } from '../support/suggest.ts';
import { intendedPath, isArchive, isExecutable } from './file-kinds.ts';
import { gatherFiles } from './gather-files.ts';
import { includedFiles } from './included-files.ts';
import { LIMITS, tooLarge } from './limits.ts';
import { fileEntry, listFolder } from './listing/list-folder.ts';
import { stemOf } from './paths.ts';
import { isUnmarkedCpp } from './program/sources.ts';
import { canvasSender } from './sites/canvas.ts';
import { bareReceipt, type Upload, type UploadContents, type UploadedFile } from './upload.ts';

export interface NamedOptions {
  readonly languages: readonly Language[];
  /** The problem's built-in strategies. */
  readonly strategies: readonly string[];
  readonly warn: (message: string) => void;
}

type Contents = UploadContents & Pick<Upload, 'program'>;

/** A built-in strategy's name, a source file, a team's folder or archive, or an executable. */
export async function readNamedUpload(given: string, { languages, strategies, warn }: NamedOptions): Promise<Upload> {
  const stats = atPath(given, () => statSync(given, { throwIfNoEntry: false }));
  const upload = (label: string, contents: Contents, origin = given): Upload => {
    return { source: 'named', origin, ...bareReceipt(label), ...contents };
  };
  if (strategies.includes(given)) {
    if (stats) warn(`"${given}" is the built-in strategy; write ./${given} for the file or folder of that name`);
    const { bundleBuiltIn } = await import('../build/bundle/bundle-entrant.ts');
    return upload(given, ofProgram(await bundleBuiltIn(given)), `the built-in ${given}`);
  }
  if (!stats) {
    const known = strategies.length > 0 ? `; the built-in ones are ${strategies.join(', ')}` : '';
    throw new InputError(`${given}: no such file, folder or strategy${didYouMean(given, strategies) || known}`);
  }
  const name = basename(resolve(given)).normalize('NFC');
  if (stats.isDirectory()) {
    const listing = listFolder(given);
    const contents = await gatherFiles(listing.entries, languages);
    return upload(name, { ...contents, notes: [...listing.notes, ...contents.notes] });
  }
  const contents = isArchive(name)
    ? await gatherFiles([fileEntry(name, Buffer.from(given), stats.size)], languages)
    : await loneFile(given, name, languages);
  return withCanvasSender(upload(stemOf(name), contents), name);
}

/** A fix that was taken from a Canvas download finds its team by the id in its name. */
function withCanvasSender(upload: Upload, fileName: string): Upload {
  const sender = canvasSender(fileName, { roster: [] });
  if (!sender) return upload;
  const late = sender.isLate ? ['Canvas marks it late, but a file that is given by name counts'] : [];
  const uploader = { ...upload.uploader, ids: [sender.user], name: sender.name };
  return { ...upload, uploader, notes: [...upload.notes, ...late] };
}

async function loneFile(given: string, path: string, languages: readonly Language[]): Promise<Contents> {
  const content = readLimited(given, 'program');
  const language = languageOf(intendedPath(path, languages), languages);
  if (languageOf(path, languages)?.bundled && language) {
    const { bundleFile } = await import('../build/bundle/bundle-entrant.ts');
    return ofProgram(await bundleFile(language.name, given, sourceAsUtf8(content).content));
  }
  if (!language && !isExecutable(content) && !isUnmarkedCpp({ path, content })) {
    const known = languages.flatMap(({ extensions }) => extensions).join(' ');
    throw new InputError(
      `${given}: neither an executable nor a source file (${known}); add other languages in tournament.yaml`,
    );
  }
  if (language && content.length > LIMITS.sourceBytes)
    return { ...ofFiles([]), fault: `${path} is ${tooLarge(LIMITS.sourceBytes, 'a source file')}` };
  return ofFiles([{ path, content }, ...(language?.entry === 'main-function' ? includedFiles(given, content) : [])]);
}

function ofFiles(files: readonly UploadedFile[]): Contents {
  return { files, unused: [], fault: null, notes: [] };
}

function ofProgram(program: Program): Contents {
  return { ...ofFiles(program.files), program };
}
