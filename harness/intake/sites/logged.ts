import type { LoggedUpload } from '../../course/upload-log.ts';
import { type Entry, FLAWS } from '../../programs/listing/entry.ts';
import { baseName } from '../../programs/paths.ts';
import { groupBy } from '../../support/group-by.ts';
import type { DownloadContents } from './recognise.ts';
import type { ListedUpload } from './site.ts';

export interface UploadLog {
  readonly path: string;
  readonly entries: readonly LoggedUpload[];
}

/** One upload for each row of a log. A row whose file is lost matters only if it is the one that counts. */
export function splitByLog(entries: readonly Entry[], log: UploadLog): DownloadContents {
  const places = placesIn(entries);
  const byName = groupBy(places.keys(), (place) => baseName(place).toLowerCase());
  const rows = log.entries.map((row) => ({ row, found: matches(row.file, byName) }));
  const sharing = groupBy(rows, ({ found }) => found[0] ?? '');
  const uploads = rows.map(({ row, found: [place, second] }): ListedUpload => {
    const { member, team, receivedAt, file, line } = row;
    const uploader = { label: member, ids: [member], name: null, team };
    const upload = { uploader, receivedAt, sequence: null, markedLate: false, path: place ?? file, entries: [] };
    const lost = (cause: string): ListedUpload => ({ ...upload, question: `${log.path}: line ${line}: ${cause}` });
    if (place === undefined) return lost(`${file} is not among the uploads; put it there`);
    if (second !== undefined) return lost(`${file} could be ${place} or ${second}; give its whole path`);
    const again = sharing.get(place)?.find((other) => instantOf(other.row) > instantOf(row));
    if (again)
      return lost(
        `${file} is uploaded again on line ${again.row.line}, so this one may be overwritten; give each upload a file of its own`,
      );
    return { ...upload, entries: places.get(place) ?? [] };
  });
  const logged = new Set(rows.flatMap(({ found }) => found));
  const skipped = entries
    .filter(({ path }) => !prefixesOf(path).some((place) => logged.has(place)))
    .map(({ path, flaw }) => ({ path, reason: flaw ? FLAWS[flaw] : `not in ${log.path}` }));
  return { uploads, skipped };
}

/** Only to tell which of two rows is later, so a time with no zone may be read in any. */
function instantOf({ receivedAt }: LoggedUpload): number {
  return Date.parse(/(Z|[+-]\d\d:?\d\d)$/.test(receivedAt) ? receivedAt : `${receivedAt}Z`);
}

function prefixesOf(path: string): string[] {
  return path.split('/').map((_, depth, parts) => parts.slice(0, depth + 1).join('/'));
}

/** Every file and folder, with its entries as an upload of its own would hold them. */
function placesIn(entries: readonly Entry[]): Map<string, Entry[]> {
  const places = new Map<string, Entry[]>();
  for (const entry of entries) {
    for (const place of prefixesOf(entry.path)) {
      const inside = { ...entry, path: entry.path.slice(place.length + 1) || baseName(place) };
      if (!places.get(place)?.push(inside)) places.set(place, [inside]);
    }
  }
  return places;
}

/** A log may leave out the folders above a file, and may come from Windows. */
function matches(written: string, byName: ReadonlyMap<string, string[]>): string[] {
  const wanted = written
    .normalize('NFC')
    .replaceAll('\\', '/')
    .replace(/^\.\/|\/$/g, '');
  const namesakes = byName.get(baseName(wanted).toLowerCase()) ?? [];
  if (namesakes.includes(wanted)) return [wanted];
  return namesakes.filter((place) => `/${place.toLowerCase()}`.endsWith(`/${wanted.toLowerCase()}`));
}
