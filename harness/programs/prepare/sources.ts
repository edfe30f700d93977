import { cSourceForCompiler } from '../../input/c-source.ts';
import { sourceAsUtf8 } from '../../input/source-text.ts';
import { message, type Text } from '../../messages/message.ts';
import { MIB } from '../../support/sizes.ts';
import { type Language, languageOf } from '../build/languages.ts';
import { intendedPath, isHeader, isSource } from '../file-kinds.ts';
import { javaCode, withJavaUses } from '../languages/java.ts';
import { isNotebook, readNotebook } from '../languages/notebook.ts';
import { rustModules } from '../languages/rust.ts';
import { folderOf, stemOf } from '../paths.ts';
import type { UploadedFile } from '../uploaded-files.ts';
import { liveCode, mainFunctionIn } from './c-code.ts';
import { repairIncludes } from './includes.ts';
import { importsIn, restoreModuleNames } from './scripts.ts';
import { hasSideName } from './side-files.ts';

/** A source or a header, ready for its compiler. */
export interface Source {
  readonly path: string;
  /** Undefined for a header. */
  readonly language: Language | undefined;
  /** One character a byte. */
  readonly text: string;
  /** The same without comments, and in a compiled language without literals. */
  readonly code: string;
  /** The paths that it includes or imports. */
  readonly uses: readonly string[];
  /** Whether it came under another name, as `main.cpp.txt` does. */
  readonly isRenamed: boolean;
}

export interface Sources {
  readonly sources: readonly Source[];
  /** Every file of the program, the sources among them. */
  readonly contents: ReadonlyMap<string, Buffer>;
  readonly notes: readonly Text[];
  /** The files whose code page was guessed. */
  readonly encodings: ReadonlyArray<{ readonly path: string; readonly encoding: string }>;
}

const SCANNERS: Readonly<Record<Language['entry'], typeof repairIncludes>> = {
  'main-function': repairIncludes,
  java: (_, text) => ({ text, code: javaCode(text), uses: [] }),
  rust: rustModules,
  script: importsIn,
};

/** Undoes what editors, Windows and course sites did to an upload's sources: names, encodings and letter case. */
export function readSources(files: readonly UploadedFile[], languages: readonly Language[]): Sources {
  const notes: Text[] = [];
  const contents = new Map(files.map(({ path, content }) => [path, content]));
  const renamed = new Set<string>();
  const lacksCompiled = !files.some(({ path }) => {
    return languageOf(intendedPath(path, languages), languages)?.entry === 'main-function' && !hasSideName(path);
  });
  for (const file of files) {
    const { path, content } = file;
    const isUnmarked = lacksCompiled && !isSource(path, languages) && isUnmarkedCpp(file);
    const intended = isUnmarked ? `${folderOf(path)}${stemOf(path)}.cpp` : intendedPath(path, languages);
    if (contents.has(intended) || files.some((other) => other.path.startsWith(`${intended}/`))) continue;
    contents.delete(path);
    contents.set(intended, content);
    renamed.add(intended);
    notes.push(message('file.read-as', { path, name: intended }));
  }
  notes.push(...restoreModuleNames(contents));

  const encodings: Array<Sources['encodings'][number]> = [];
  const paths = [...contents.keys()];
  const sources = paths.sort().flatMap((path): Source[] => {
    const bytes = contents.get(path) ?? Buffer.alloc(0);
    const language = languageOf(path, languages, bytes.toString('latin1', 0, MIB));
    if (!language && !isHeader(path)) return [];
    const isC = (language?.entry ?? 'main-function') === 'main-function';
    const { content, convertedFrom } = isC ? cSourceForCompiler(bytes) : sourceAsUtf8(bytes);
    if (convertedFrom) notes.push(message('file.converted', { path, encoding: convertedFrom }));
    if (convertedFrom && !convertedFrom.startsWith('UTF')) encodings.push({ path, encoding: convertedFrom });
    const raw = (isNotebook(path) ? Buffer.from(readNotebook(content.toString(), path).script) : content).toString(
      'latin1',
    );
    const { text, code, uses } = SCANNERS[language?.entry ?? 'main-function'](path, raw, paths, notes);
    contents.set(path, text === raw ? content : Buffer.from(text, 'latin1'));
    return [{ path, language, text, code, uses, isRenamed: renamed.has(path) }];
  });
  return { sources: withJavaUses(sources), contents, notes, encodings };
}

/** A C++ program saved as plain text, or with no extension at all. */
export function isUnmarkedCpp({ path, content }: UploadedFile): boolean {
  if (!/(^|\/)[^./]+$|\.txt$/i.test(path) || content.length > MIB) return false;
  const code = liveCode(cSourceForCompiler(content).content.toString('latin1'));
  return /^\s*#\s*(include|pragma|define|ifn?def)\b/.test(code) && mainFunctionIn(code) !== 'none';
}

/** These sources, and all that they include or import, however indirectly. */
export function withAllUsed(roots: readonly Source[], sources: readonly Source[]): Set<Source> {
  const byPath = new Map(sources.map((source) => [source.path, source]));
  const reached = new Set(roots);
  for (const { uses } of reached) for (const used of uses.flatMap((path) => byPath.get(path) ?? [])) reached.add(used);
  return reached;
}
