import { createRequire } from 'node:module';
import { basename, dirname } from 'node:path';
import { findTool } from '../../execution/find-tool.ts';
import type { Command } from '../../execution/slot.ts';
import { remember } from '../../support/remember.ts';
import { expandCommand, isOwnFile, type Placement } from './command-template.ts';
import { isBundledInSandbox, NODE } from './languages.ts';
import type { Program, Recipe } from './program.ts';
import { inspectTool, type Tool } from './tools.ts';

/** The tools that one program needs, as found on this machine. */
export interface Toolchain {
  readonly tools: ReadonlyMap<string, Tool>;
  /** Their versions: a result made with others is not reused. */
  readonly version: string;
  /** Release 2 stored the version without Python's packages. Its results stand if they were made after `since`. */
  readonly formerly?: { readonly version: string; readonly since: string };
  /** Starts a script that asks for a `python` which this machine has only as `python3`. */
  readonly interpreter?: Tool;
}

/** Finds each tool once. */
export class Toolbox {
  private readonly found = new Map<string, Promise<Tool>>();

  /** Makes the next call look at the machine again. */
  forget(): void {
    this.found.clear();
  }

  /** Throws a `HarnessError` if a tool is missing. */
  async toolchainOf(program: Program): Promise<Toolchain> {
    const { build, run } = program.recipe;
    const names = [...build, run].map(([first]) => first).filter((first) => first !== undefined && !isOwnFile(first));
    const tools = new Map<string, Tool>();
    const asked = interpreterOf(program);
    const lacksPython = asked[0] === 'python' && findTool('python') === undefined;
    for (const name of [...names, ...(lacksPython ? ['python3'] : asked)])
      tools.set(name, await remember(this.found, name, () => inspectTool(name)));
    const versions = new Set([...tools.values()].map(({ version }) => version));
    if (isBundledInSandbox(program.recipe)) {
      versions.add(`esbuild ${createRequire(import.meta.url)('esbuild/package.json').version}`);
    }
    const bare = [...versions].join('; ');
    const interpreter = lacksPython ? tools.get('python3') : undefined;
    const packages = [...tools.values()].findLast((tool) => tool.packages)?.packages;
    if (!packages) return { tools, version: bare, interpreter };
    const formerly = { version: bare, since: packages.changedAt };
    return { tools, version: `${bare} with packages ${packages.hash}`, formerly, interpreter };
  }
}

/** On macOS, `g++` is clang too. */
export function isClang({ version }: Toolchain): boolean {
  return /clang/i.test(version);
}

/** The tool that an executable script's `#!` line names. */
function interpreterOf({ recipe, files }: Program): string[] {
  const start =
    recipe.run[0] === '{main}' ? files.find(({ path }) => path === recipe.main)?.content.toString('utf8', 0, 256) : '';
  const [, command, argument] = /^#!\s*(\S+)(?:[ \t]+(?:-S\s+)?(\S+))?/.exec(start ?? '') ?? [];
  if (command === undefined || basename(command) !== 'env' || argument === undefined) return [];
  // An upload must not choose what the harness starts outside the sandbox to ask its version.
  return argument === 'node' ? [NODE] : /^python3?$/.test(argument) ? [argument] : [];
}

/** The part of a command that says what to start and which tools it may see. */
export function commandOf(
  template: readonly string[],
  recipe: Recipe,
  { tools, interpreter }: Toolchain,
  options: Omit<Placement, 'dir'>,
): Pick<Command, 'argv' | 'path' | 'mounts' | 'toolEnv'> {
  const all = [...tools.values()];
  return {
    argv: (dir) => {
      const [first, ...rest] = expandCommand(template, recipe, { dir, ...options });
      return [...(interpreter ? [interpreter.path] : []), tools.get(template[0])?.path ?? first, ...rest];
    },
    toolEnv: Object.assign({}, ...all.map(({ env }) => env)),
    path: all.map(({ path }) => dirname(path)),
    mounts: [...new Set(all.flatMap(({ mounts }) => mounts))].map((path) => ({ path })),
  };
}
