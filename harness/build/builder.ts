import { COMPILER } from '../execution/limits.ts';
import type { SlotPool } from '../execution/slot-pool.ts';
import { HarnessError } from '../support/errors.ts';
import { remember } from '../support/remember.ts';
import { type Build, type Compilation, cachedBuild, inDraft, isCached } from './build-cache.ts';
import { compileStep } from './compile-step.ts';
import { trialSourceOf } from './languages.ts';
import { HEADER_FILES, HEADER_WORTH_USERS, headerCommand, startsWithHeader } from './precompiled-header.ts';
import type { Program, Recipe } from './program.ts';
import { commandOf, Toolbox, type Toolchain } from './toolchain.ts';

export interface BuiltProgram extends Build {
  readonly toolchain: Toolchain;
}

interface CompileOptions {
  readonly linksStatically: boolean;
  /** The folder of a precompiled header. */
  readonly header?: string;
}

const HEADER_IN_SANDBOX = '/header';

/** Builds each program once, in the same slots and sandbox as runs, and keeps the result for later tournaments. */
export class Builder {
  readonly toolbox = new Toolbox();
  private readonly pool: SlotPool;
  private readonly sandboxed: boolean;
  private readonly builds = new Map<string, Promise<BuiltProgram>>();
  private readonly trials = new Map<string, Promise<Compilation>>();
  private readonly headers = new Map<string, Promise<Build>>();
  private readonly headerUsers = new Set<string>();

  constructor(pool: SlotPool, sandboxed: boolean) {
    this.pool = pool;
    this.sandboxed = sandboxed;
  }

  /** A team's mistake is the result's `error`. Ours throws, and is tried anew on the next call. */
  build(program: Program): Promise<BuiltProgram> {
    return remember(this.builds, program.key, () => this.buildAnew(program));
  }

  /** For a build whose folder has gone. */
  forget(program: Program): void {
    this.builds.delete(program.key);
  }

  private async buildAnew(program: Program): Promise<BuiltProgram> {
    const { recipe } = program;
    const toolchain = await this.toolbox.toolchainOf(program);
    if (recipe.rejection !== null) return { toolchain, folder: '', error: recipe.rejection, log: '' };
    const build = await cachedBuild([program.key, toolchain.version, this.sandboxed], program.files, async (folder) => {
      if (startsWithHeader(program)) this.headerUsers.add(program.key);
      const options = await this.workingOptions(recipe, toolchain);
      const header = await this.headerFor(program, toolchain);
      const quick =
        header === undefined ? undefined : await this.compile(folder, recipe, toolchain, { ...options, header });
      // The shortcut must never be what fails a team.
      return quick?.error === null ? quick : await this.compile(folder, recipe, toolchain, options);
    });
    return { toolchain, ...build };
  }

  /** Builds a trivial program first: tools that fail on that are our fault, and must not become a team's zero. */
  private async workingOptions(recipe: Recipe, toolchain: Toolchain): Promise<CompileOptions> {
    const [main, text] = trialSourceOf(recipe.language) ?? [];
    if (main === undefined || text === undefined) return { linksStatically: false };
    const trial = { ...recipe, main, sources: [main] };
    let error: string | null = null;
    for (const linksStatically of recipe.build.flat().includes('{static}') ? [true, false] : [false]) {
      // Not cached on disk: yesterday's success says nothing of tools that have broken since.
      ({ error } = await remember(this.trials, JSON.stringify([recipe.build, linksStatically]), () => {
        const files = [{ path: main, content: Buffer.from(text) }];
        return inDraft(files, (folder) => this.compile(folder, trial, toolchain, { linksStatically }));
      }));
      if (error === null) return { linksStatically };
    }
    throw new HarnessError(`the ${recipe.language} tools cannot build even a trivial program: ${error}`);
  }

  private async headerFor(program: Program, toolchain: Toolchain): Promise<string | undefined> {
    if (!this.headerUsers.has(program.key) || /clang/i.test(toolchain.version)) return undefined;
    const recipe = { ...program.recipe, build: [headerCommand(program.recipe)] };
    const identity = ['header', recipe.build, toolchain.version];
    if (this.headerUsers.size < HEADER_WORTH_USERS && !isCached(identity)) return undefined;
    const { folder, error } = await remember(this.headers, JSON.stringify(identity), () => {
      return cachedBuild(identity, HEADER_FILES, (draft) =>
        this.compile(draft, recipe, toolchain, { linksStatically: false }),
      );
    });
    return error === null ? folder : undefined;
  }

  private async compile(
    folder: string,
    recipe: Recipe,
    toolchain: Toolchain,
    options: CompileOptions,
  ): Promise<Compilation> {
    const { header, linksStatically } = options;
    let log = '';
    for (const template of recipe.build) {
      const command = commandOf(template, recipe, toolchain, { linksStatically, memoryMiB: COMPILER.memoryMiB });
      const withHeader = header && {
        argv: (dir: string) => [...command.argv(dir), '-I', this.sandboxed ? HEADER_IN_SANDBOX : header],
        mounts: [...command.mounts, { path: header, as: HEADER_IN_SANDBOX }],
      };
      const step = await compileStep(this.pool, folder, { ...command, ...withHeader });
      log += step.log;
      if (step.error !== null) return { error: step.error, log };
    }
    return { error: null, log };
  }
}
