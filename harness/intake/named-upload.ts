import { type Stats, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { message } from '../messages/message.ts';
import type { Language } from '../programs/build/languages.ts';
import { isSource } from '../programs/file-kinds.ts';
import { gatherAnswers } from '../programs/gather/gather-answers.ts';
import { fileEntry, listFolder } from '../programs/listing/list-folder.ts';
import { stemOf } from '../programs/paths.ts';
import { type Contents, ofProgram, readPath } from '../programs/read-path.ts';
import { atPath, InputError } from '../support/errors.ts';
import { didYouMean } from '../support/suggest.ts';
import { anonymousSender, canvasSender } from './sites/canvas.ts';
import { bareReceipt, type Upload } from './upload.ts';

export interface NamedOptions {
  readonly languages: readonly Language[];
  /** The problem's built-in strategies. */
  readonly strategies: readonly string[];
  /** A program, if left out. */
  readonly handsIn?: 'program' | 'answers';
  readonly warn: (message: string) => void;
}

/** A built-in strategy's name, a source file, a team's folder or archive, or an executable. */
export async function readNamedUpload(given: string, options: NamedOptions): Promise<Upload> {
  const { languages, strategies, handsIn, warn } = options;
  const stats = atPath(given, () => statSync(given, { throwIfNoEntry: false }));
  const upload = (label: string, contents: Contents, origin = given): Upload => {
    return { source: 'named', origin, ...bareReceipt(label), ...contents };
  };
  if (strategies.includes(given)) {
    if (stats) warn(`"${given}" is the built-in strategy; write ./${given} for the file or folder of that name`);
    const { bundleBuiltIn } = await import('../programs/build/bundle/bundle-entrant.ts');
    return upload(given, ofProgram(await bundleBuiltIn(given)), `the built-in ${given}`);
  }
  if (!stats) {
    const known = strategies.length > 0 ? `; the built-in ones are ${strategies.join(', ')}` : '';
    throw new InputError(`${given}: no such file, folder or strategy${didYouMean(given, strategies) || known}`);
  }
  const name = basename(resolve(given)).normalize('NFC');
  const contents = await (handsIn === 'answers' ? readAnswers : readPath)(given, stats, languages);
  return stats.isDirectory() ? upload(name, contents) : withCanvasSender(upload(stemOf(name), contents), name);
}

/** A folder, an archive or one file. A source file is read as the program that it is. */
async function readAnswers(path: string, stats: Stats, languages: readonly Language[]): Promise<Contents> {
  if (stats.isDirectory()) return await gatherAnswers(listFolder(path).entries);
  if (isSource(path, languages)) return await readPath(path, stats, languages);
  return await gatherAnswers([fileEntry(basename(path).normalize('NFC'), Buffer.from(path), stats.size)]);
}

/** A fix that was taken from a Canvas download finds its team by the id in its name. */
function withCanvasSender(upload: Upload, fileName: string): Upload {
  const sender = anonymousSender(fileName) ?? canvasSender(fileName, { roster: [] });
  if (!sender) return upload;
  const late = sender.isLate ? [message('counted.named-though-late')] : [];
  const label = sender.name === null ? sender.user : upload.uploader.label;
  const uploader = { ...upload.uploader, label, ids: [sender.user], name: sender.name };
  return { ...upload, uploader, notes: [...upload.notes, ...late] };
}
