import { readFile } from 'node:fs/promises';
import { Zip, ZipPassThrough } from 'fflate';
import type { Settings } from '../../store/facts.ts';
import { safeFileName } from '../../support/safe-file-name.ts';
import { reportView } from '../views/course-view.ts';
import type { ReportShelf } from './report-shelf.ts';

/** Each team's last report on time as TEAM.pdf, and its last late one as late/TEAM.pdf. One is in memory at a time. */
export async function* reportsZip(shelf: ReportShelf, settings: Settings): AsyncGenerator<Uint8Array> {
  const pieces: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    pieces.push(piece);
  });
  for (const reports of shelf.all()) {
    for (const late of [false, true]) {
      const report = reports.findLast((each) => reportView(each, settings).late === late);
      if (report === undefined) continue;
      const entry = new ZipPassThrough(`${late ? 'late/' : ''}${safeFileName(report.team)}.pdf`);
      zip.add(entry);
      entry.push(await readFile(shelf.pathOf(report)), true);
      yield* pieces.splice(0);
    }
  }
  zip.end();
  yield* pieces;
}
