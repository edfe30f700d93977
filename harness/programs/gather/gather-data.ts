import { MIB } from '../../support/sizes.ts';
import { languageOf } from '../build/languages.ts';
import { isSampleInput } from '../build/working-files.ts';
import { intendedPath, isHeader } from '../file-kinds.ts';
import { LIMITS, tooLarge } from '../limits.ts';
import type { Entry } from '../listing/entry.ts';
import { baseName, byPath, folderOf, stringsIn } from '../paths.ts';
import { Unreadable, type UploadedFile } from '../uploaded-files.ts';
import { type Gathering, readAll } from './gathering.ts';

/** For files that no source names. Beside C and C++ they are nearly always test data. */
const SPARE_BYTES = { compiled: MIB / 4, other: 16 * MIB };
const MOST_ROUNDS = 4;

/** Reads the files beside the sources that a program may need: those that it names, and then the small ones. */
export async function gatherData(
  entries: readonly Entry[],
  sources: readonly UploadedFile[],
  gathering: Gathering,
): Promise<UploadedFile[]> {
  const waiting = new Set(entries.toSorted((a, b) => a.size - b.size || byPath(a, b)));
  const isCompiled = sources.length > 0 && sources.every(({ path }) => isCOrCpp(path, gathering));
  const take = (entry: Entry): boolean => {
    if (gathering.left.dataFiles === 0 || entry.size > gathering.left.dataBytes) return false;
    gathering.left.dataFiles--;
    gathering.left.dataBytes -= entry.size;
    return waiting.delete(entry);
  };
  const files: UploadedFile[] = [];
  // An included file may include another, and neither need have a header's extension.
  for (let round = 0, latest = sources; round < MOST_ROUNDS && waiting.size > 0 && latest.length > 0; round++) {
    const words = namesIn(latest);
    const isNamed = (path: string): boolean => words.has(baseName(path).toLowerCase());
    // C++ often names its sample input, under `#ifdef LOCAL`.
    const named = [...waiting].filter(
      ({ path }) => (isNamed(path) || isNamed(folderOf(path).slice(0, -1))) && !(isCompiled && isSampleInput(path)),
    );
    latest = await readAll(named.filter(take));
    files.push(...latest);
  }
  // An upload with no source may be one large executable.
  let spare = sources.length === 0 ? LIMITS.dataBytes : SPARE_BYTES[isCompiled ? 'compiled' : 'other'];
  const small = [...waiting].filter((entry) => {
    spare -= entry.size;
    return spare >= 0 && take(entry);
  });
  const read = await Promise.all(small.map((entry) => readOrLeave(entry, gathering)));
  for (const entry of waiting) {
    if (entry.size > LIMITS.dataBytes) gathering.leaveOut(entry, tooLarge(LIMITS.dataBytes, 'one file'), true);
    else gathering.leaveOut(entry, 'more data than is kept with a program');
  }
  return [...files, ...read.flat()];
}

function isCOrCpp(path: string, { languages }: Gathering): boolean {
  const intended = intendedPath(path, languages);
  const language = languageOf(intended, languages);
  return language ? language.entry === 'main-function' && !language.custom : isHeader(intended);
}

/** The parts, in lower case, of what could be paths: any short string, and what is included in angle brackets. */
function namesIn(files: readonly UploadedFile[]): Set<string> {
  const included = files.flatMap(({ content }) =>
    Array.from(content.toString('utf8', 0, MIB).matchAll(/#[ \t]*include[ \t]*<([^>\n]{1,200})/g), ([, path]) => path),
  );
  return new Set(
    [...stringsIn(files), ...included].flatMap((path) => path.toLowerCase().split(/[\\/]/).filter(Boolean)),
  );
}

export async function readOrLeave(entry: Entry, gathering: Gathering): Promise<UploadedFile[]> {
  try {
    return [{ path: entry.path, content: await entry.read() }];
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    gathering.leaveOut(entry, error.reason, true);
    return [];
  }
}
