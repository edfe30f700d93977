import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { BUILT_IN_STRATEGIES } from '../../solvers/line-up.ts';
import { extensionOf, languageOf } from '../build/languages.ts';
import type { Entrant } from '../build/program.ts';
import { readLimited } from '../input/read-file.ts';
import { sourceAsUtf8 } from '../input/source-text.ts';
import { atPath, InputError } from '../support/errors.ts';
import { didYouMean } from '../support/suggest.ts';
import { includedFiles } from './included-files.ts';
import { readTree } from './read-tree.ts';
import { type Intake, isExecutable, toEntrant } from './to-entrant.ts';
import { withoutExtension } from './upload.ts';

/** A built-in strategy's name, a source file, a team's folder or zip, or an executable. */
export async function namedEntrant(given: string, intake: Intake, warn: (message: string) => void): Promise<Entrant> {
  const stats = atPath(given, () => statSync(given, { throwIfNoEntry: false }));
  if (BUILT_IN_STRATEGIES.includes(given)) {
    if (stats) warn(`"${given}" is the built-in strategy; write ./${given} for the file or folder of that name`);
    const { bundleBuiltIn } = await import('../build/bundle/bundle-entrant.ts');
    return { name: given, origin: `the built-in ${given}`, program: await bundleBuiltIn(given), notes: [] };
  }
  if (!stats) {
    const hint = didYouMean(given, BUILT_IN_STRATEGIES) || `; the built-in ones are ${BUILT_IN_STRATEGIES.join(', ')}`;
    throw new InputError(`${given}: no such file, folder or strategy${hint}`);
  }
  const fileName = basename(resolve(given)).normalize('NFC');
  const identity = { name: stats.isDirectory() ? fileName : withoutExtension(fileName), origin: given, notes: [] };
  if (stats.isDirectory() || extensionOf(given) === '.zip') {
    return await toEntrant({ ...identity, files: await readTree(given, intake.budget, warn) }, intake);
  }
  const content = readLimited(given, 'program');
  const language = languageOf(given, intake.languages);
  if (language?.bundled) {
    const { bundleFile } = await import('../build/bundle/bundle-entrant.ts');
    return { ...identity, program: await bundleFile(language.name, given, sourceAsUtf8(content).content) };
  }
  if (!language && !isExecutable(content)) {
    const known = intake.languages.flatMap(({ extensions }) => extensions).join(' ');
    throw new InputError(
      `${given}: neither an executable nor a source file (${known}); add other languages in tournament.yaml`,
    );
  }
  const neighbours = language?.entry === 'main-function' ? includedFiles(given, content) : [];
  return await toEntrant({ ...identity, files: [{ path: fileName, content }, ...neighbours] }, intake);
}
