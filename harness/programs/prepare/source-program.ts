import { message, type Text } from '../../messages/message.ts';
import { type Program, programOf, type Recipe, rejectionOf } from '../build/program.ts';
import { javaRecipe } from '../languages/java.ts';
import { isNotebook, readNotebook } from '../languages/notebook.ts';
import { pythonRecipe } from '../languages/python.ts';
import { rustRecipe } from '../languages/rust.ts';
import { folderOf, listed } from '../paths.ts';
import type { UnusedFile } from '../uploaded-files.ts';
import { isScript } from './find-main.ts';
import { UNUSED_SOURCE } from './guesses.ts';
import { linkedSources } from './linked-sources.ts';
import { type Source, type Sources, withAllUsed } from './sources.ts';

/** The program that starts from this source, and the other sources that it has no use for. */
export function sourceProgram(main: Source, read: Sources, notes: Text[]): { program: Program; leftOut: UnusedFile[] } {
  const { sources } = read;
  const { name = '', build = [], run = [], custom, entry } = main.language ?? {};
  const contents = new Map(read.contents);
  const linked = linkedSources(main, sources, contents);
  const used = withAllUsed(isScript(main) ? [main] : linked, sources);
  const leftOut = sources.filter((source) => source.language && !used.has(source)).map(({ path }) => path);
  if (leftOut.length > 0) notes.push(message('main.chosen-among', { main: main.path, files: listed(leftOut) }));
  else if (isScript(main) && used.size > 1) notes.push(message('main.chosen', { main: main.path }));

  let recipe: Recipe = {
    language: name,
    build,
    run,
    startIn: custom ? 'program' : 'scratch',
    main: main.path,
    sources: linked.map(({ path }) => path),
    rejection: null,
  };
  if (entry === 'java') recipe = javaRecipe(recipe, main, linked, contents, notes);
  if (entry === 'rust') recipe = rustRecipe(recipe, linked, contents);
  if (isNotebook(main.path)) recipe = notebookRecipe(recipe, contents);
  if (/\.py$/i.test(recipe.main)) recipe = pythonRecipe(recipe, main, sources, contents);
  return {
    program: programOf(recipe, contents),
    leftOut: leftOut.map((path) => ({ path, reason: UNUSED_SOURCE })),
  };
}

/** Puts a notebook's script in its place, so that new outputs in its cells do not make it another program. */
function notebookRecipe(recipe: Recipe, contents: Map<string, Buffer>): Recipe {
  const { script, files, fault } = readNotebook(String(contents.get(recipe.main)), recipe.main);
  if (fault !== null) return { ...recipe, ...rejectionOf(fault) };
  const main = `${recipe.main}.py`;
  contents.delete(recipe.main);
  for (const [name, text] of files) contents.set(folderOf(main) + name, Buffer.from(text));
  contents.set(main, Buffer.from(script));
  return { ...recipe, main, sources: recipe.sources.map((path) => (path === recipe.main ? main : path)) };
}
