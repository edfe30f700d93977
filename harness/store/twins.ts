// Twins are programs that differ only in the name of the main file. Their keys differ, since a compiler prints that name.
import type { StoredProgram, Submission } from './facts.ts';

type Named = Pick<StoredProgram, 'key' | 'recipe'> & { readonly files: Readonly<StoredProgram['files']> };

const nameless = new WeakMap<Named, string>();

/** The same for a program and its twins. */
export function namelessKey(program: Named): string {
  const { key, recipe, files } = program;
  if (recipe === null || recipe.run.length === 0) return key;
  let known = nameless.get(program);
  if (known === undefined) {
    const { main, sources, ...commands } = recipe;
    const unnamed = (path: string): string => (path === main ? '' : path);
    const fields = Object.entries(commands).filter(([, value]) => value !== undefined);
    const contents = files.map(({ path, hash }) => [unnamed(path), hash]);
    known = JSON.stringify([fields.sort(), sources.map(unnamed).sort(), contents.sort()]);
    nameless.set(program, known);
  }
  return known;
}

/** The other stored programs that are this one's twins, oldest first. */
export function twinsOf(program: Named, submissions: ReadonlyMap<number, Submission>): StoredProgram[] {
  const twins = new Map<string, StoredProgram>();
  for (const { program: other } of submissions.values()) {
    if (other?.files.length !== program.files.length || other.key === program.key) continue;
    // This is asked before every run, and nearly always of a lone file.
    if (other.files.length === 1 && other.files[0].hash !== program.files[0].hash) continue;
    if (namelessKey(other) === namelessKey(program)) twins.set(other.key, other);
  }
  return [...twins.values()];
}
