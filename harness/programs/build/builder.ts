import type { SlotPool } from '../../execution/slot-pool.ts';
import { HarnessError } from '../../support/errors.ts';
import { remember } from '../../support/remember.ts';
import { withTellingWarnings } from '../explain/warnings.ts';
import { type Build, type Compilation, cachedBuild, isCached, isIntact } from './build-cache.ts';
import { type CompileOptions, Compiler } from './compiler.ts';
import { inDraft } from './draft.ts';
import { isBundledInSandbox, isCompilerCall, type TrialSource, trialSourceOf } from './languages.ts';
import { PrecompiledHeaders } from './precompiled-header.ts';
import type { Program, Recipe } from './program.ts';
import { STAND_IN_HEADER } from './stand-in-header.ts';
import { isClang, Toolbox, type Toolchain } from './toolchain.ts';

export interface BuiltProgram extends Build {
  readonly toolchain: Toolchain;
}

/** The tools cannot build even a trivial program with these flags. */
export class ToolsError extends HarnessError {}

/** Builds each program once, in the same slots and sandbox as runs, and keeps the result for later tournaments. */
export class Builder {
  readonly toolbox = new Toolbox();
  private readonly compiler: Compiler;
  private readonly sandboxed: boolean;
  private readonly builds = new Map<string, Promise<BuiltProgram>>();
  /** By build commands, whether they can link statically. */
  private readonly trials = new Map<string, Promise<boolean>>();
  private readonly headers: PrecompiledHeaders;

  constructor(pool: SlotPool, sandboxed: boolean) {
    this.compiler = new Compiler(pool, sandboxed);
    this.headers = new PrecompiledHeaders(this.compiler, pool.jobs);
    this.sandboxed = sandboxed;
  }

  /** A team's mistake is the result's `error`. Ours throws, and is tried anew on the next call. */
  build(program: Program): Promise<BuiltProgram> {
    return remember(this.builds, program.key, () => this.buildAnew(program));
  }

  /** Someone may clear the cache during a tournament, and that is no failure of the team's: the next call builds again. */
  requireIntact(program: Program, built: BuiltProgram): void {
    if (isIntact(built)) return;
    this.builds.delete(program.key);
    throw new HarnessError(`the build in ${built.folder} was removed or damaged`);
  }

  /** Whether the cache holds a build of this compiled program. */
  async hasBuilt(program: Program): Promise<boolean> {
    return isCached(this.identityOf(program, await this.toolbox.toolchainOf(program)));
  }

  private identityOf({ key }: Program, { version }: Toolchain, bundler?: Build): unknown[] {
    return [key, version, this.sandboxed, bundler?.id];
  }

  private async buildAnew(program: Program): Promise<BuiltProgram> {
    const { recipe } = program;
    const toolchain = await this.toolbox.toolchainOf(program);
    if (recipe.rejection !== null) return { toolchain, folder: '', id: '', error: recipe.rejection, log: '' };
    const bundler = isBundledInSandbox(recipe)
      ? await (await import('./bundle/bundler-kit.ts')).bundlerKit()
      : undefined;
    const identity = this.identityOf(program, toolchain, bundler);
    const build = await cachedBuild(identity, program.files, async (folder) => {
      const needsHeader = isClang(toolchain) && isCompilerCall(recipe);
      const standIn = needsHeader
        ? await cachedBuild([STAND_IN_HEADER.content.toString()], [STAND_IN_HEADER])
        : undefined;
      const options = { toolchain, bundler: bundler?.folder, lastHeaders: standIn?.folder };
      const trial = trialSourceOf(recipe.language);
      if (!trial) return await this.compile(folder, program, options);
      const linksStatically = await (this.trials.get(JSON.stringify(recipe.build)) ?? true);
      const first = await this.compile(folder, program, { ...options, linksStatically });
      if (first.error === null) return first;
      const canLinkStatically = await this.tryTools(trial, recipe, options);
      if (canLinkStatically === linksStatically) return first;
      return await this.compile(folder, program, { ...options, linksStatically: canLinkStatically });
    });
    return { toolchain, ...build };
  }

  /** First with a precompiled header and more warnings. Those must never fail a team, so the bare recipe has the last word. */
  private async compile(folder: string, program: Program, options: CompileOptions): Promise<Compilation> {
    const firstHeaders = await this.headers.folderFor(program, options.toolchain);
    const telling = withTellingWarnings(program);
    if (firstHeaders !== undefined || telling !== undefined) {
      const { error, log } = await this.compiler.compile(folder, telling ?? program, { ...options, firstHeaders });
      if (error === null) return { error, log: telling ? '' : log, warnings: log };
    }
    return await this.compiler.compile(folder, program, options);
  }

  /**
   * Builds a trivial program: tools that fail on that are our fault, and must not become a team's zero. It is not cached
   * on disk, since yesterday's success says nothing of tools that have broken since.
   */
  private tryTools(source: TrialSource, recipe: Recipe, options: CompileOptions): Promise<boolean> {
    return remember(this.trials, JSON.stringify(recipe.build), async () => {
      const [main, text] = source;
      const trial = {
        recipe: { ...recipe, main, sources: [main] },
        files: [{ path: main, content: Buffer.from(text) }],
      };
      let error: string | null = null;
      for (const linksStatically of [true, false]) {
        ({ error } = await inDraft(trial.files, (folder) => {
          return this.compiler.compile(folder, trial, { ...options, linksStatically });
        }));
        if (error === null) return linksStatically;
      }
      throw new ToolsError(`the ${recipe.language} tools cannot build even a trivial program: ${error}`);
    });
  }
}
