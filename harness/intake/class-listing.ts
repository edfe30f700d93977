import { statSync } from 'node:fs';
import { isArchive } from '../programs/file-kinds.ts';
import { type Entry, FLAWS, hidesContent, type Listing } from '../programs/listing/entry.ts';
import { listArchive } from '../programs/listing/list-archive.ts';
import { fileEntry, listFolder } from '../programs/listing/list-folder.ts';
import { Unreadable } from '../programs/uploaded-files.ts';
import { atPath, InputError } from '../support/errors.ts';

/** Lists a class's folder or archive. Damage to the download itself is not a team's fault, so it stops the command. */
export async function listClass(source: string, encoding: string | undefined): Promise<Listing> {
  const stats = atPath(source, () => statSync(source));
  if (stats.isDirectory()) return listFolder(source, encoding);
  if (!stats.isFile()) throw new InputError(`${source}: neither a folder nor an archive`);
  const refuse = (subject: string, error: unknown): never => {
    if (!(error instanceof Unreadable)) throw error;
    const advice = isArchive(source)
      ? 'download it again, or unpack it and give the folder'
      : 'give the folder that holds it';
    throw new InputError(`${source}: ${subject}${error.message}; ${advice}`);
  };
  const archive = fileEntry(source, Buffer.from(source), stats.size);
  const { entries, notes } = await listArchive(archive, { encoding, isClass: true }).catch((error) =>
    refuse('', error),
  );
  const strict = entries.map((entry): Entry => {
    const { path, flaw } = entry;
    const isOutsideEveryUpload = flaw === 'outside' && /^(\.\.|[a-z]:)?\//i.test(path);
    if (flaw && (isOutsideEveryUpload || hidesContent(entry))) refuse(`${path} is `, new Unreadable(FLAWS[flaw]));
    return { ...entry, read: () => entry.read().catch((error) => refuse(`${path} is `, error)) };
  });
  return { entries: strict, notes };
}
