import { COMPILER } from '../../execution/limits.ts';
import type { SlotPool } from '../../execution/slot-pool.ts';
import { because } from '../../messages/explained.ts';
import { explainBuildFailure } from '../explain/build-failure.ts';
import type { Compilation } from './build-cache.ts';
import { compileStep } from './compile-step.ts';
import type { Recipe } from './program.ts';
import type { Files } from './temporary-folder.ts';
import { commandOf, type Toolchain } from './toolchain.ts';

/** What this machine adds to a recipe. None of it is stored, or part of a program's key. */
export interface CompileOptions {
  readonly toolchain: Toolchain;
  readonly linksStatically?: boolean;
  /** Folders of headers, searched before and after the system's. */
  readonly firstHeaders?: string;
  readonly lastHeaders?: string;
  /** The bundler's folder. */
  readonly bundler?: string;
}

/** Runs a recipe's build commands in a folder that holds its files. */
export class Compiler {
  private readonly pool: SlotPool;
  private readonly sandboxed: boolean;

  constructor(pool: SlotPool, sandboxed: boolean) {
    this.pool = pool;
    this.sandboxed = sandboxed;
  }

  async compile(
    folder: string,
    { recipe, files }: { readonly recipe: Recipe; readonly files: Files },
    options: CompileOptions,
  ): Promise<Compilation> {
    const mounts: Array<{ path: string; as: string }> = [];
    const show = (path: string, as: string): string => {
      mounts.push({ path, as });
      return this.sandboxed ? as : path;
    };
    const { toolchain, linksStatically, firstHeaders, lastHeaders } = options;
    const bundler = options.bundler && show(options.bundler, '/bundler');
    const flags = [
      ...(firstHeaders ? ['-I', show(firstHeaders, '/first-headers')] : []),
      ...(lastHeaders ? ['-idirafter', show(lastHeaders, '/last-headers')] : []),
    ];
    let log = '';
    for (const template of recipe.build) {
      const command = commandOf(template, recipe, toolchain, {
        linksStatically,
        bundler,
        memoryMiB: COMPILER.memoryMiB,
      });
      const step = await compileStep(this.pool, folder, {
        ...command,
        argv: (dir) => [...command.argv(dir), ...flags],
        mounts: [...command.mounts, ...mounts],
      });
      log += step.log;
      if (step.failed) {
        const { detail, reason } = because(explainBuildFailure(step, recipe, files));
        return { error: detail, reason, log };
      }
    }
    return { error: null, log };
  }
}
