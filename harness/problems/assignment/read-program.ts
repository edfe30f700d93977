import { existsSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { readLimited } from '../../input/read-file.ts';
import { type Language, languageOf } from '../../programs/build/languages.ts';
import type { Program } from '../../programs/build/program.ts';
import { prepareProgram } from '../../programs/prepare/prepare-program.ts';
import { readPath } from '../../programs/read-path.ts';
import type { UploadedFile } from '../../programs/uploaded-files.ts';
import { InputError } from '../../support/errors.ts';
import { packageFile } from '../../support/package-files.ts';

export interface ReadingOptions {
  readonly languages: readonly Language[];
  readonly warn: (message: string) => void;
}

/** One of an assignment's programs: a source file with what it includes or imports, a folder, or an executable. */
export async function readProgram(path: string, { languages }: ReadingOptions): Promise<Program> {
  const stats = statSync(path);
  const isFile = stats.isFile();
  if (isFile && isBundled(path, languages)) return usable(path, await bundled(path, path));
  const { program } =
    isFile && extname(path) === '.py'
      ? await prepareProgram({ files: withPythonImports(path), fault: null }, languages, basename(path))
      : await prepareProgram(await readPath(path, stats, languages), languages);
  return usable(path, program);
}

export function isBundled(path: string, languages: readonly Language[]): boolean {
  return languageOf(path, languages)?.bundled === true;
}

/** A TypeScript or JavaScript module that exports `check`, made into a program. */
export async function readModule(path: string): Promise<Program> {
  const host = packageFile('dist/harness/problems/checkers/module-host.js');
  const folder = mkdtempSync(join(tmpdir(), 'depot-judge-module-'));
  const entry = join(folder, 'depot-entry.mts');
  try {
    writeFileSync(
      entry,
      `import { check } from ${JSON.stringify(resolve(path))};
      import { hostChecker } from ${JSON.stringify(host)};
      hostChecker(check);`,
    );
    const program = await bundled(entry, path);
    if (program.recipe.rejection?.startsWith(basename(entry)))
      throw new InputError(`${path}: it exports no function "check"`);
    return usable(path, program);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function bundled(entry: string, original: string): Promise<Program> {
  const { bundlePlainScript } = await import('../../programs/build/bundle/bundle-entrant.ts');
  return await bundlePlainScript(entry, new Map([[basename(original), readLimited(original, 'program')]]));
}

function usable(path: string, program: Program): Program {
  if (program.recipe.rejection !== null) throw new InputError(`${path}: ${program.recipe.rejection}`);
  return program;
}

/** A script and the modules beside it that it imports, which the sandbox would otherwise hide. */
function withPythonImports(main: string): UploadedFile[] {
  const found = new Map<string, Buffer>();
  const visit = (name: string): void => {
    const path = join(dirname(main), name);
    if (found.has(name) || !existsSync(path)) return;
    const content = readLimited(path, 'program');
    found.set(name, content);
    for (const [, from, list] of content
      .toString()
      .matchAll(/^\uFEFF?[ \t]*(?:from[ \t]+(\w+)|import[ \t]+([\w, \t]+))/gm)) {
      for (const module of (from ?? list).split(',')) visit(`${module.trim().split(/\s/)[0]}.py`);
    }
  };
  visit(basename(main));
  return [...found].map(([path, content]) => ({ path, content }));
}
