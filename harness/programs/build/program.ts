import { english } from '../../messages/english.ts';
import { isMessage, type Message, type Text } from '../../messages/message.ts';
import { contentHash } from '../../support/hash.ts';

export interface ProgramFile {
  /** Relative, with forward slashes. */
  readonly path: string;
  readonly hash: string;
  readonly content: Buffer;
}

/** How to build and run some files. Commands are argument lists with placeholders; see `expandCommand`. */
export interface Recipe {
  readonly language: string;
  readonly build: ReadonlyArray<readonly string[]>;
  readonly run: readonly string[];
  /** An organiser's `run` command starts among the files, as they would type it; ours in an empty folder. */
  readonly startIn: 'program' | 'scratch';
  readonly main: string;
  readonly sources: readonly string[];
  /** Why the upload cannot be built, if intake already knows: a compile error on every instance. */
  readonly rejection: string | null;
  /** The same as a message. Only the English is part of the key. */
  readonly rejectionReason?: Message | undefined;
}

/** Everything that any machine needs to build and run one entrant. */
export interface Program {
  /** A hash of the recipe and the files. */
  readonly key: string;
  readonly recipe: Recipe;
  readonly files: readonly ProgramFile[];
  /** For a file that was bundled ahead: the others that it took from the disk, unconfined. Neither keyed nor stored. */
  readonly importedFiles?: readonly string[];
}

export function programOf(recipe: Recipe, contents: ReadonlyMap<string, Buffer>): Program {
  const files = [...contents]
    .map(([path, content]) => ({ path, hash: contentHash(content), content }))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
  const { language, build, run, startIn, main, sources, rejection } = recipe;
  const identity = [
    language,
    build,
    run,
    startIn,
    main,
    sources,
    rejection,
    files.map(({ path, hash }) => [path, hash]),
  ];
  return { key: contentHash(JSON.stringify(identity)), recipe, files };
}

export function rejectionOf(text: Text | null): Pick<Recipe, 'rejection' | 'rejectionReason'> {
  return isMessage(text) ? { rejection: english(text), rejectionReason: text } : { rejection: text };
}

export function rejectedProgram(rejection: Text, contents: ReadonlyMap<string, Buffer> = new Map()): Program {
  return programOf(
    { language: 'unknown', build: [], run: [], startIn: 'scratch', main: '', sources: [], ...rejectionOf(rejection) },
    contents,
  );
}
