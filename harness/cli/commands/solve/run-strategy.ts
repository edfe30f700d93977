import { execa } from 'execa';
import { readLimited } from '../../../input/read-file.ts';
import { sourceAsUtf8 } from '../../../input/source-text.ts';
import { bundleBuiltIn, bundleFile } from '../../../programs/build/bundle/bundle-entrant.ts';
import { expandCommand } from '../../../programs/build/command-template.ts';
import { inTemporaryFolder } from '../../../programs/build/temporary-folder.ts';
import { InputError } from '../../../support/errors.ts';

/** `solve` has no memory limit, so V8 is told of one that no strategy comes near. */
const HEAP_MIB = 4096;

interface Play {
  readonly name: string;
  readonly isBuiltIn: boolean;
  readonly input: Buffer;
  readonly env: Record<string, string>;
}

/**
 * Starts the same bundle with the same flags as `run` does, so that a strategy gets as much done in its time.
 * It has no sandbox, and prints straight to this process's streams.
 */
export async function runStrategy({ name, isBuiltIn, input, env }: Play): Promise<void> {
  const { recipe, files } = isBuiltIn
    ? await bundleBuiltIn(name)
    : await bundleFile('TypeScript', name, sourceAsUtf8(readLimited(name, 'program')).content);
  if (recipe.rejection !== null) throw new InputError(recipe.rejection);
  const { failed, signal, exitCode } = await inTemporaryFolder(files, (dir) => {
    const [, ...args] = expandCommand(recipe.run, recipe, { dir, memoryMiB: HEAP_MIB });
    return execa(process.execPath, args, { input, env, stdout: 'inherit', stderr: 'inherit', reject: false });
  });
  if (failed) throw new InputError(`${name}: the strategy failed (${signal ?? `exit status ${exitCode}`})`);
}
