import { existsSync } from 'node:fs';
import type { Command } from '../../execution/slot.ts';
import type { SlotPool } from '../../execution/slot-pool.ts';
import { HarnessError } from '../../support/errors.ts';
import { remember } from '../../support/remember.ts';
import { withUsefulWarnings } from '../explain/warnings.ts';
import { trialSourceFor } from '../languages/trial-sources.ts';
import { type Build, type Compilation, cachedBuild, isCached, isIntact } from './build-cache.ts';
import { expandCommand, isOwnFile } from './command-template.ts';
import { type CompileOptions, Compiler } from './compiler.ts';
import { extensionOf, isBundledInSandbox, isCompilerCall, languageTable } from './languages.ts';
import { PrecompiledHeaders } from './precompiled-header.ts';
import type { Program, Recipe } from './program.ts';
import { STAND_IN_HEADER } from './stand-in-header.ts';
import { inTemporaryFolder } from './temporary-folder.ts';
import { isClang, Toolbox, type Toolchain } from './toolchain.ts';
import { workingFilesOf } from './working-files.ts';

export interface BuiltProgram extends Build {
  readonly toolchain: Toolchain;
  /** The files that came with it, laid out for a run to copy. */
  readonly workingFiles?: Build & NonNullable<Command['workingFiles']>;
}

/** A file takes whole pages of the scratch folder. */
const FILE_OVERHEAD = 4096;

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
  /** The organisers' commands that have built something, and so are not broken. */
  private readonly provenCommands = new Set<string>();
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
    if (isIntact(built) && (!built.workingFiles || isIntact(built.workingFiles))) return;
    this.builds.delete(program.key);
    throw new HarnessError(`the build in ${built.folder} was removed or damaged`);
  }

  /** Looks at the machine's tools again, which staff may have changed under a running server. */
  forgetTools(): void {
    this.toolbox.forget();
    this.builds.clear();
    this.trials.clear();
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
    if (recipe.rejection !== null)
      return { toolchain, folder: '', id: '', error: recipe.rejection, reason: recipe.rejectionReason, log: '' };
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
      // An executable, or a Kattis package's own scripts.
      if (recipe.sources.length === 0) return await this.compile(folder, program, options);
      if (recipe.startIn === 'program') return await this.compileByCustomCommands(folder, program, options);
      const linksStatically = await (this.trials.get(JSON.stringify(recipe.build)) ?? true);
      const first = await this.compile(folder, program, { ...options, linksStatically });
      if (first.error === null) return first;
      const canLinkStatically = await this.tryTools(recipe, options);
      if (canLinkStatically === linksStatically) return first;
      return await this.compile(folder, program, { ...options, linksStatically: canLinkStatically });
    });
    const working = build.error === null ? workingFilesOf(program) : undefined;
    if (!working) return { toolchain, ...build };
    const bytes = working.files.reduce((sum, { content }) => sum + content.length + FILE_OVERHEAD, 0);
    const laidOut = await cachedBuild(['working files', program.key], working.files);
    return { toolchain, ...build, workingFiles: { ...laidOut, startFolder: working.startFolder, bytes } };
  }

  /**
   * An organiser's commands may need more of a program than a trivial one has. So they are broken only if a trivial
   * program, or in a language that we do not know an empty file, fails in the same words as the team's.
   */
  private async compileByCustomCommands(
    folder: string,
    program: Program,
    options: CompileOptions,
  ): Promise<Compilation> {
    const { recipe } = program;
    const commands = JSON.stringify(recipe.build);
    const broken = (cause: string): ToolsError =>
      new ToolsError(`the commands for ${recipe.language} under "languages" are broken: ${cause}`);
    const built = await this.compile(folder, program, options);
    if (built.error === null) {
      const [started] = expandCommand(recipe.run, recipe, { dir: folder, memoryMiB: 0 });
      if (
        isOwnFile(recipe.run[0]) &&
        recipe.build.length > 0 &&
        !existsSync(started) &&
        !this.provenCommands.has(commands)
      )
        throw broken(`"build" does not make ${recipe.run[0]}, which "run" starts`);
      this.provenCommands.add(commands);
      return built;
    }
    const { error } = await this.compileTrial(recipe, options);
    const isAboutProgram = /\bmain\b|entry point/i.test(built.error.replaceAll(recipe.main, ''));
    if (error !== built.error || isAboutProgram || this.provenCommands.has(commands)) return built;
    throw broken(`a trivial program fails in the same way: ${error}`);
  }

  /** Builds a trivial program under the name of a recipe's main file. */
  private compileTrial(recipe: Recipe, options: CompileOptions): Promise<Compilation> {
    const { main } = recipe;
    const files = [{ path: main, content: Buffer.from(trialSourceFor(main) ?? '') }];
    const trial = { recipe: { ...recipe, sources: [main] }, files };
    return inTemporaryFolder(files, (folder) => this.compiler.compile(folder, trial, options));
  }

  /** First with a precompiled header and more warnings. Those must never fail a team, so the bare recipe has the last word. */
  private async compile(folder: string, program: Program, options: CompileOptions): Promise<Compilation> {
    const firstHeaders = await this.headers.folderFor(program, options.toolchain);
    const withWarnings = withUsefulWarnings(program);
    if (firstHeaders !== undefined || withWarnings !== undefined) {
      const { error, log } = await this.compiler.compile(folder, withWarnings ?? program, { ...options, firstHeaders });
      if (error === null) return { error, log: withWarnings ? '' : log, warnings: log };
    }
    return await this.compiler.compile(folder, program, options);
  }

  /**
   * Builds a trivial program: tools that fail on that are our fault, and must not become a team's zero. It is not cached
   * on disk, since yesterday's success says nothing of tools that have broken since.
   */
  private tryTools(recipe: Recipe, options: CompileOptions): Promise<boolean> {
    return remember(this.trials, JSON.stringify(recipe.build), async () => {
      // Java's and Rust's commands name the upload's own jars, library and edition.
      const usual = languageTable().find(
        ({ name, entry }) => name === recipe.language && (entry === 'java' || entry === 'rust'),
      );
      const trial = { ...recipe, build: usual?.build ?? recipe.build, main: `trial${extensionOf(recipe.main)}` };
      let error: string | null = null;
      for (const linksStatically of [true, false]) {
        ({ error } = await this.compileTrial(trial, { ...options, linksStatically }));
        if (error === null) return linksStatically;
      }
      throw new ToolsError(`the ${recipe.language} tools cannot build even a trivial program: ${error}`);
    });
  }
}
