import { remember } from '../../support/remember.ts';
import { type Build, cachedBuild, isCached, isIntact } from './build-cache.ts';
import type { Compiler } from './compiler.ts';
import type { Program, Recipe } from './program.ts';
import { isClang, type Toolchain } from './toolchain.ts';

/** Making it costs about as much as three teams save. */
const HEADER_WORTH_USERS = 4;

/** Making it takes about as long as compiling this many programs without it. */
const BUILDS_PER_HEADER = 2;

const HEADER = 'bits/stdc++.h';

/** A second include of the header skips the precompiled form and finds this, which passes it on. */
const HEADER_FILES = [{ path: HEADER, content: Buffer.from(`#include_next <${HEADER}>\n`) }];

/** Precompiles `<bits/stdc++.h>` once enough programs want it. */
export class PrecompiledHeaders {
  private readonly compiler: Compiler;
  private readonly builds = new Map<string, Promise<Build>>();
  private readonly users = new Set<string>();
  /** How many programs go without, to keep the other slots busy while it is made. */
  private readonly programsWithout: number;

  constructor(compiler: Compiler, jobs: number) {
    this.programsWithout = BUILDS_PER_HEADER * (jobs - 1);
    this.compiler = compiler;
  }

  /** The folder to search first when compiling this program, if any. */
  async folderFor(program: Program, toolchain: Toolchain): Promise<string | undefined> {
    if (!startsWithHeader(program) || isClang(toolchain)) return undefined;
    const goesWithout = this.users.add(program.key).size <= this.programsWithout;
    const recipe = { ...program.recipe, build: [headerCommand(program.recipe)] };
    const identity = ['header', recipe.build, toolchain.version];
    // Programs that were handed in together are counted before any of them decides.
    await new Promise((resume) => setImmediate(resume));
    const ready = isCached(identity);
    if (this.users.size < this.programsWithout + HEADER_WORTH_USERS && !ready) return undefined;
    const building = remember(this.builds, JSON.stringify(identity), () => {
      return cachedBuild(identity, HEADER_FILES, (temporary) => {
        return this.compiler.compile(temporary, { recipe, files: HEADER_FILES }, { toolchain });
      });
    });
    // The programs that wait for it report its failure.
    building.catch(() => {});
    if (goesWithout && !ready) return undefined;
    const build = await building;
    return isIntact(build) ? build.folder : undefined;
  }
}

/** Only where the header comes first: after a macro or a pragma it could mean something else. */
function startsWithHeader({ recipe, files }: Program): boolean {
  if (recipe.language !== 'C++' || recipe.build.length !== 1 || !recipe.build[0].includes('-o')) return false;
  const sources = files.filter(({ path }) => recipe.sources.includes(path));
  return sources.every(({ content }) => {
    const code = content.toString('latin1', 0, 8192).replace(/\/\/.*|\/\*[\s\S]*?\*\//g, '');
    return /^\s*#\s*include\s*<bits\/stdc\+\+\.h>/.test(code);
  });
}

/** The command that precompiles it with the very flags that this recipe compiles with. */
function headerCommand({ build: [compile] }: Recipe): string[] {
  return [
    ...compile.slice(0, compile.indexOf('-o')),
    '-x',
    'c++-header',
    `{dir}/${HEADER}`,
    '-o',
    `{dir}/${HEADER}.gch`,
  ];
}
