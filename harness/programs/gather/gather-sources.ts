import { type Message, message, type Text } from '../../messages/message.ts';
import { isSource } from '../file-kinds.ts';
import { LIMITS, tooLarge } from '../limits.ts';
import type { Entry } from '../listing/entry.ts';
import { commonFolder } from '../paths.ts';
import { hasSideName } from '../prepare/side-files.ts';
import { Unreadable, type UploadedFile } from '../uploaded-files.ts';
import { type Gathering, readAll } from './gathering.ts';

/** Reads sources and headers. Past a limit, documentation and tests go first; if that is not enough, nothing is read. */
export async function gatherSources(entries: readonly Entry[], gathering: Gathering): Promise<UploadedFile[]> {
  const { left, languages } = gathering;
  const bytesOf = (some: readonly Entry[]): number => some.reduce((sum, { size }) => sum + size, 0);
  const excess = (some: readonly Entry[]): Message | undefined => {
    const sources = some.filter(({ path }) => isSource(path, languages)).length;
    if (sources > LIMITS.sources) return message('file.too-many-sources', { count: sources, most: LIMITS.sources });
    if (some.length > left.sourcesAndHeaders)
      return message('file.too-many-headers', { most: LIMITS.sourcesAndHeaders });
    if (bytesOf(some) > left.allSourceBytes)
      return message('file.sources-too-large', { fault: tooLarge(LIMITS.allSourceBytes, 'one upload') });
    return undefined;
  };
  const keepOnly = (
    some: readonly Entry[],
    isKept: (entry: Entry) => boolean,
    reason: Text,
    isReported: boolean,
  ): Entry[] => {
    for (const entry of some) if (!isKept(entry)) gathering.leaveOut(entry, reason, isReported);
    return some.filter(isKept);
  };

  let wanted = keepOnly(
    entries,
    ({ size }) => size <= LIMITS.sourceBytes,
    tooLarge(LIMITS.sourceBytes, 'a source file'),
    true,
  );
  if (excess(wanted) !== undefined) {
    const top = commonFolder(wanted.map(({ path }) => path)).length;
    wanted = keepOnly(wanted, ({ path }) => !hasSideName(path.slice(top)), 'a test, a copy or documentation', false);
  }
  const fault = excess(wanted);
  if (fault !== undefined) throw new Unreadable(fault);
  left.sourcesAndHeaders -= wanted.length;
  left.allSourceBytes -= bytesOf(wanted);
  return await readAll(wanted);
}
