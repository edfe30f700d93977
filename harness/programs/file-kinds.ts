import { type Language, languageOf } from './build/languages.ts';
import { folderOf } from './paths.ts';

const LITTER =
  /^(__MACOSX|\._.*|\.DS_Store|Thumbs\.db|desktop\.ini|\.git\w*|\.svn|\.hg|\.vs|\.vscode|\.idea|\.history|\.cache|\.ipynb_checkpoints|\.?venv|site-packages|__pycache__|node_modules|CMakeFiles|.*\.dSYM|.*\.tlog|\.#.*)$/i;
const ARCHIVE = /\.(zipx?|7z|rar|tar|t?gz|t?bz2?|t?xz|zst)$/i;
const HEADER = /\.(h|hh|hpp|hxx|inc|inl|tpp)$/i;
const DOCUMENT = /\.(pdf|docx?|pptx?|xlsx?|odt|pages|png|jpe?g|gif|mp4|mov)$/i;
const BUILD_OUTPUT = /\.(o|obj|pdb|ilk|idb|ipch|pch|iobj|ipdb|sdf|suo|ncb|vc\.db|pyc|gch|class)$/i;

/** What operating systems, editors and version control leave behind. It is recorded, but nobody is told. */
export function isLitter(name: string): boolean {
  return LITTER.test(name);
}

export function isArchive(path: string): boolean {
  return ARCHIVE.test(path);
}

export function isHeader(path: string): boolean {
  return HEADER.test(path);
}

/** The name that a source or header had before Notepad or a course site added `.txt`. */
export function intendedPath(path: string, languages: readonly Language[]): string {
  const plain = path.replace(/(\.txt){1,2}$/i, '');
  return !languageOf(path, languages) && (languageOf(plain, languages) || isHeader(plain)) ? plain : path;
}

export function isSource(path: string, languages: readonly Language[]): boolean {
  return languageOf(intendedPath(path, languages), languages) !== undefined;
}

export function isSourceOrHeader(path: string, languages: readonly Language[]): boolean {
  return isSource(path, languages) || isHeader(intendedPath(path, languages));
}

/** Beginners sometimes paste their code into one. */
export function isWordProcessorFile(path: string): boolean {
  return /\.(docx?|odt|pages|rtf)$/i.test(path);
}

/** Why no program could need this file, where its name tells. */
export function whyNeverNeeded(path: string): string | undefined {
  if (DOCUMENT.test(path)) return 'a document or a picture';
  if (/\.exe$/i.test(path) && process.platform !== 'win32') return 'a Windows program';
  return BUILD_OUTPUT.test(path) ? "a compiler's output" : undefined;
}

/** Where the tool that reads this file, Cargo or Maven, puts what it builds. */
export function buildFolderOf(path: string): string | undefined {
  return /(^|\/)(Cargo\.toml|pom\.xml)$/.test(path) ? `${folderOf(path)}target/` : undefined;
}

export function isExecutable(content: Buffer): boolean {
  const start = content.toString('hex', 0, 4);
  const isWindows = process.platform === 'win32' && start.startsWith('4d5a');
  return isWindows || isMacBinary(content) || /^(7f454c46|2321)/.test(start);
}

export function isMacBinary(content: Buffer): boolean {
  return /^(c[ef]faedfe|cafebabe)/.test(content.toString('hex', 0, 4));
}
