import { readFileSync, statSync } from 'node:fs';
import { atPath, InputError } from '../support/errors.ts';
import { MIB } from '../support/sizes.ts';
import { readFolder } from './read-folder.ts';
import { type IntakeBudget, MOST_TOTAL_MIB, type UploadedFile } from './upload.ts';

/** The files of a folder or a zip archive. */
export async function readTree(
  path: string,
  budget: IntakeBudget,
  warn: (message: string) => void,
): Promise<UploadedFile[]> {
  const stats = atPath(path, () => statSync(path));
  if (stats.isDirectory()) return readFolder(path, budget, warn);
  if (!stats.isFile()) throw new InputError(`${path}: neither a folder nor a zip archive`);
  if (stats.size > MOST_TOTAL_MIB * MIB)
    throw new InputError(`${path}: larger than ${MOST_TOTAL_MIB} MiB, the limit for an archive`);
  return await unzip(
    path,
    atPath(path, () => readFileSync(path)),
    budget,
  );
}

export async function unzip(source: string, bytes: Buffer, budget: IntakeBudget): Promise<UploadedFile[]> {
  if (bytes.toString('latin1', 0, 2) !== 'PK')
    throw new InputError(`${source}: not a zip archive; give a zip or a folder`);
  const { readZip } = await import('./read-zip.ts');
  return await readZip(source, bytes, budget);
}
