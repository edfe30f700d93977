import { type Message, message } from '../../messages/message.ts';
import { extensionOf } from '../build/languages.ts';
import { isNotebook } from '../languages/notebook.ts';
import { baseName, folderOf, withoutExtension, withoutRepeatMark } from '../paths.ts';
import type { Source } from './sources.ts';

const PYTHON_PROSE = /^[ \t]*#.*|"""[\s\S]*?(?:"""|$(?![\s\S]))|'''[\s\S]*?(?:'''|$(?![\s\S]))/gm;
const OTHER_PROSE = /^[ \t]*(?:#|\/\/).*|^[ \t]*\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))/gm;
const PYTHON_IMPORT = /(?:^|;)[ \t]*(?:from[ \t]+(\S+)[ \t]+)?import[ \t]+([^#;\n]{1,500})/gm;
const OTHER_IMPORT = /\b(?:import|from|require|use|mod)\b([^\n;)]{1,200})/g;
const PYTHON_DECLARATION = /^(?:(?:def|class|import|from|async)\b|[@)\]}]|[\w, ]{1,200}(?::[^=]{0,100})?=(?!=))/;

function isPython(path: string): boolean {
  return extensionOf(path) === '.py' || isNotebook(path);
}

/** Finds the files that a script imports. */
export function importsIn(
  path: string,
  text: string,
  paths: readonly string[],
): Pick<Source, 'text' | 'code' | 'uses'> {
  const code = text.replace(isPython(path) ? PYTHON_PROSE : OTHER_PROSE, '');
  const modules = modulesIn(path, Buffer.from(code, 'latin1').toString());
  const uses = paths.filter((other) => {
    const [name, folder] = [withoutExtension(baseName(other)), baseName(folderOf(other).slice(0, -1))];
    const isIndex = /^(__init__|index)$/.test(name);
    const isNamed = modules.has(name) || modules.has(isIndex ? folder : `${folder}/${name}`);
    return isNamed && other !== path && !isNotebook(other) && isPython(other) === isPython(path);
  });
  return { text, code, uses };
}

function modulesIn(path: string, code: string): Set<string> {
  const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}_-]+/gu) ?? [];
  if (!isPython(path)) return new Set([...code.matchAll(OTHER_IMPORT)].flatMap(([, rest]) => wordsOf(rest)));
  return new Set(
    [...code.matchAll(PYTHON_IMPORT)].flatMap(([, from = '', names]) => {
      // In `from helper import solve`, solve is a file only if helper is its folder.
      const parents = wordsOf(from);
      return [...parents, ...wordsOf(names).map((name) => [...parents.slice(-1), name].join('/'))];
    }),
  );
}

/** Whether a script only defines things, so that running it would do nothing. */
export function isLibrary({ path, code }: Source): boolean {
  return isPython(path) && (code.match(/^\S.*/gm) ?? []).every((line) => PYTHON_DECLARATION.test(line));
}

/** Whether a script is written to be started as well as imported. */
export function hasMainGuard({ code }: Source): boolean {
  return /^if[ \t(]+__name__[ \t]*==/m.test(code);
}

/** Gives `helper-1.py` its name back where another script imports `helper`. Returns a note for each. */
export function restoreModuleNames(contents: Map<string, Buffer>): Message[] {
  const scripts = [...contents].filter(([path]) => /\.(py|rs|[cm]?[jt]s)$/i.test(path));
  const marked = scripts.filter(([path]) => withoutRepeatMark(path) !== path);
  if (marked.length === 0) return [];
  const modules = new Set(scripts.flatMap(([path, content]) => [...modulesIn(path, content.toString())]));
  const isImported = (path: string): boolean => modules.has(withoutExtension(baseName(path)));
  return marked.flatMap(([path, content]) => {
    const plain = withoutRepeatMark(path);
    if (contents.has(plain) || isImported(path) || !isImported(plain)) return [];
    contents.delete(path);
    contents.set(plain, content);
    return message('file.read-as', { path, name: plain });
  });
}
