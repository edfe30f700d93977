import { extensionOf, type Language, languageOf } from '../build/languages.ts';
import { sourceAsUtf8 } from '../input/source-text.ts';
import { mainCandidates } from './find-main.ts';
import { isExecutable } from './to-entrant.ts';
import { filesUnder, singleTopFolder, type TeamFiles, type UploadedFile, withoutExtension } from './upload.ts';

/** Divides a class's files among its teams: each file or folder at the top is one, once any wrapper is off. */
export function splitClass(
  source: string,
  files: readonly UploadedFile[],
  languages: readonly Language[],
  warn: (message: string) => void,
): TeamFiles[] {
  const isProgram = ({ path, content }: UploadedFile): boolean => {
    return languageOf(path, languages) !== undefined || extensionOf(path) === '.zip' || isExecutable(content);
  };
  const kept = files.filter((file) => file.path.includes('/') || isProgram(file));
  for (const { path } of files.filter((file) => !kept.includes(file))) {
    warn(`${source}/${path} is not a program in a known language; skipped`);
  }
  const top = singleTopFolder(kept);
  if (top !== undefined && !isOneTeam(filesUnder(kept, top), languages)) {
    return splitClass(`${source}/${top}`, filesUnder(kept, top), languages, warn);
  }
  const folders = new Set(kept.filter(({ path }) => path.includes('/')).map(({ path }) => path.split('/')[0]));
  return [
    ...kept.filter(({ path }) => !path.includes('/')).map((file) => uploadAt(source, file.path, [file])),
    ...[...folders].map((folder) => uploadAt(source, folder, kept)),
  ];
}

/** The upload that is this file or folder. */
export function uploadAt(source: string, path: string, files: readonly UploadedFile[]): TeamFiles {
  const file = files.find((candidate) => candidate.path === path);
  const name = path.slice(path.lastIndexOf('/') + 1);
  return {
    name: (file ? withoutExtension(name) : name).trim() || name,
    origin: `${source}/${path}`,
    files: file ? [{ path: name, content: file.content }] : filesUnder(files, path),
    notes: [],
  };
}

/** A class of one team is also a single top folder. It shows by a `main.*`, or by sources that need each other. */
function isOneTeam(files: readonly UploadedFile[], languages: readonly Language[]): boolean {
  const sources = files.filter(({ path }) => languageOf(path, languages));
  const direct = sources.filter(({ path }) => !path.includes('/'));
  if (sources.length === 1) return /^(src\/)?(main|index)\.\w+$/i.test(sources[0].path);
  if (direct.length === 0 || sources.length > 20 || !files.some(({ path }) => /(^|\/)main\.\w+$|\.h(pp)?$/i.test(path)))
    return false;
  const texts = new Map(sources.map(({ path, content }) => [path, sourceAsUtf8(content).content.toString()]));
  return mainCandidates(texts, (path) => languageOf(path, languages) ?? languages[0]).length === 1;
}
