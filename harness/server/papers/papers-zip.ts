import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Zip, ZipPassThrough } from 'fflate';
import { blobPath } from '../../store/blobs.ts';
import { safeFileName } from '../../support/safe-file-name.ts';
import type { Classroom } from '../classroom.ts';
import { paperView } from '../views/course-view.ts';

const UNIX_FILE = { os: 3, attrs: 0o100644 << 16 };

/** Each team's last paper on time as TEAM.pdf, and its last late one as late/TEAM.pdf. One is in memory at a time. */
export async function* papersZip(classroom: Classroom): AsyncGenerator<Uint8Array> {
  const { folder, settings } = classroom;
  const pieces: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    pieces.push(piece);
  });
  for (const [team, papers] of classroom.papersByTeam()) {
    const exception = classroom.live.now().teamNamed(team)?.exception;
    for (const late of [false, true]) {
      const paper = papers.findLast((each) => paperView(each, settings, exception).late === late);
      if (paper === undefined) continue;
      const entry = new ZipPassThrough(`${late ? 'late/' : ''}${safeFileName(team)}.pdf`);
      // Debian's unzip takes the names in an archive from MS-DOS for an old code page, even if they are flagged as UTF-8.
      Object.assign(entry, UNIX_FILE);
      zip.add(entry);
      entry.push(await readFile(join(folder, blobPath('reports', paper.hash))), true);
      yield* pieces.splice(0);
    }
  }
  zip.end();
  yield* pieces;
}
