import { tryDecode } from '../../input/decode.ts';
import { readBlob } from '../../store/blobs.ts';
import type { Classroom } from '../classroom.ts';
import type { Owned } from '../judging/snapshot.ts';
import type { SourceFile, SourceView } from '../shared/staff-api.ts';

const MOST_FILE_BYTES = 256 * 1024;
const MOST_BYTES = 2 * 1024 * 1024;

/** The files that an upload's program was made of, or the upload's own until it is unpacked. */
export function sourceView({ folder, tournament }: Classroom, { submission: { id, source }, team }: Owned): SourceView {
  const { files = [], program } = tournament.directory.submissions.get(id) ?? {};
  let room = MOST_BYTES;
  const shown = (program?.files.length ? program.files : files).map(({ path, hash }): SourceFile => {
    const content = readBlob(folder, 'sources', hash);
    const isShown = content.length <= Math.min(room, MOST_FILE_BYTES);
    if (isShown) room -= content.length;
    return { path, hash, text: isShown ? textOf(content) : null };
  });
  const others = team.submissions.map((other) => other.id).filter((other) => other !== id);
  return { id, team: source === 'baseline' ? null : team.name, files: shown, others: others.reverse() };
}

function textOf(content: Buffer): string | null {
  // Whatever the code page, the code itself is ASCII.
  const text = tryDecode(content)?.text ?? content.toString();
  return text.includes('\0') ? null : text;
}
