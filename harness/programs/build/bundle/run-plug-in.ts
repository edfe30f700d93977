import { join } from 'node:path';
import { execa } from 'execa';
import { readLimited } from '../../../input/read-file.ts';
import { sourceAsUtf8 } from '../../../input/source-text.ts';
import { InputError } from '../../../support/errors.ts';
import { strategyVariables } from '../../environment.ts';
import { inTemporaryFolder } from '../temporary-folder.ts';
import { bundleFile } from './bundle-entrant.ts';

/** Runs the user's own strategy file with no limits or sandbox, printing straight to this process's streams. */
export async function runPlugIn(path: string, input: string, seed: number, timeLimitMs: number): Promise<void> {
  const { recipe, files } = await bundleFile('TypeScript', path, sourceAsUtf8(readLimited(path, 'program')).content);
  if (recipe.rejection !== null) throw new InputError(recipe.rejection);
  const { failed, signal, exitCode } = await inTemporaryFolder(files, (folder) => {
    const options = { input, stdout: 'inherit', stderr: 'inherit', reject: false } as const;
    return execa(process.execPath, [join(folder, recipe.main)], {
      ...options,
      env: strategyVariables(seed, timeLimitMs),
    });
  });
  if (failed) throw new InputError(`${path}: the strategy failed (${signal ?? `exit status ${exitCode}`})`);
}
