import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { writablePath } from '../programs/build/file-names.ts';
import { readBlob } from '../store/blobs.ts';
import type { StoredInstance, Submission } from '../store/facts.ts';
import { readFiles } from '../store/stored-program.ts';
import { atPath, InputError } from '../support/errors.ts';

/**
 * Writes a submission's sources, as they were built, and an instance into a folder under their own names, and returns
 * the paths. It writes nothing if that would replace a different file, such as a source that has since been fixed.
 */
export function keepFiles(
  runFolder: string,
  submission: Submission,
  instance: StoredInstance,
  target: string,
): string[] {
  if (existsSync(target) && realpathSync(target) === realpathSync(runFolder)) {
    throw new InputError(`--keep ${target}: that is the run directory itself; name another folder`);
  }
  const { program } = submission;
  const files = readFiles(runFolder, program && program.files.length > 0 ? program.files : submission.files);
  const addBeside = (name: string, hash: string): void => {
    const content = readBlob(runFolder, 'instances', hash);
    // A team may have handed in a test file of the same name.
    const isTaken = [...files].some(
      ([path, own]) => path.split('/')[0].toLowerCase() === name.toLowerCase() && !own.equals(content),
    );
    if (isTaken) addBeside(`instance-${name}`, hash);
    else files.set(name, content);
  };
  const stem = basename(instance.name);
  // Format 1 did not keep the extension.
  addBeside(stem + (basename(instance.origin) === stem ? '.txt' : extname(instance.origin)), instance.hash);
  if (instance.answer !== null) addBeside(`${stem}.ans`, instance.answer);

  const planned = [...files].map(([path, content]) => {
    const mode = program?.language === 'executable' && path === program.recipe?.main ? 0o777 : 0o666;
    return { path: join(target, writablePath(path)), content, mode };
  });
  const other = planned.find(
    ({ path, content }) => existsSync(path) && !atPath(path, () => readFileSync(path)).equals(content),
  );
  if (other)
    throw new InputError(`${other.path}: a different file of that name is there; give --keep an empty or new folder`);
  for (const { path, content, mode } of planned) {
    atPath(path, () => {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content, { mode });
    });
  }
  return planned.map(({ path }) => path);
}
