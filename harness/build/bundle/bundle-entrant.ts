import { basename, resolve } from 'node:path';
import { packageFile } from '../../support/package-files.ts';
import { BUNDLING_COMMANDS } from '../languages.ts';
import { type Program, programOf } from '../program.ts';

/** A team's JavaScript or TypeScript. It is bundled when it is built, in the sandbox, and imports nothing from outside. */
export async function bundleUpload(
  language: string,
  main: string,
  contents: ReadonlyMap<string, Buffer>,
): Promise<Program> {
  return programOf(
    { language, ...BUNDLING_COMMANDS, startIn: 'scratch', main, sources: [main], rejection: null },
    contents,
  );
}

/** A file that the user named, which may import its neighbours and installed packages. */
export async function bundleFile(language: string, path: string, content: Buffer): Promise<Program> {
  const { bundleAhead } = await import('./bundle-ahead.ts');
  return await bundleAhead(language, resolve(path), content.toString(), new Map([[basename(path), content]]));
}

export async function bundleBuiltIn(name: string): Promise<Program> {
  const { bundleAhead } = await import('./bundle-ahead.ts');
  return await bundleAhead('JavaScript', packageFile('dist/solvers', `${name}.js`), 'export default', new Map());
}
