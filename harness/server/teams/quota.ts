// How much a team has stored, and whether it may store more.

import { statSync } from 'node:fs';
import { join } from 'node:path';
import { message } from '../../messages/message.ts';
import type { UploadedFile } from '../../programs/uploaded-files.ts';
import { type BlobKind, blobPath } from '../../store/blobs.ts';
import { contentHash } from '../../support/hash.ts';
import { MIB } from '../../support/sizes.ts';
import type { Classroom } from '../classroom.ts';
import { Refusal } from '../http/refusal.ts';
import type { FinishedOutcome } from '../judging/live-results.ts';
import type { Owned } from '../judging/snapshot.ts';
import type { Usage } from '../shared/staff-api.ts';

const measured = new WeakMap<FinishedOutcome, number>();

/** Its programs, what they printed, and its papers. A program that is handed in twice is stored, and counted, once. */
export function usageOf(classroom: Classroom, name: string): Usage {
  const { folder, settings, live } = classroom;
  const team = live.now().teamNamed(name);
  const uploads = team?.submissions.map((submission) => ({ submission, team })) ?? [];
  const distinct = new Map(uploads.map((owned) => [JSON.stringify(owned.submission.files), owned]));
  const papers = classroom.papersByTeam().get(name) ?? [];
  const bytes = [...distinct.values()].reduce(
    (sum, owned) => sum + bytesOf(classroom, owned),
    sizeOf(
      folder,
      'reports',
      papers.map(({ hash }) => hash),
    ),
  );
  return {
    uploads: uploads.length + papers.length,
    mostUploads: settings.uploadQuota,
    mebibytes: bytes / MIB,
    mostMebibytes: settings.diskQuota,
  };
}

/** Files that the team has handed in before take no more room, so it can always go back to an earlier upload. */
export function requireQuota(classroom: Classroom, team: string, files?: readonly UploadedFile[]): void {
  const { uploads, mostUploads, mebibytes, mostMebibytes } = usageOf(classroom, team);
  if (uploads >= mostUploads) throw new Refusal(403, message('quota.no-uploads-left', { most: mostUploads }));
  if (mebibytes >= mostMebibytes && !(files && isStored(classroom, team, files)))
    throw new Refusal(403, message('quota.no-room-left', { most: mostMebibytes }));
}

function isStored({ live }: Classroom, team: string, files: readonly UploadedFile[]): boolean {
  const given = String(files.map(({ path, content }) => path + contentHash(content)));
  const earlier = live.now().teamNamed(team)?.submissions ?? [];
  return earlier.some((upload) => String(upload.files.map(({ path, hash }) => path + hash)) === given);
}

function bytesOf({ folder, live }: Classroom, owned: Owned): number {
  const outcome = live.outcomeOf(owned);
  const known = outcome && measured.get(outcome);
  if (known !== undefined) return known;
  const { files, program } = owned.submission;
  const outputs = live.resultsOf(owned).flatMap((result) => result?.plan ?? []);
  const sources = [...files, ...(program?.files ?? [])].map(({ hash }) => hash);
  const bytes = sizeOf(folder, 'sources', sources) + sizeOf(folder, 'plans', outputs);
  if (outcome) measured.set(outcome, bytes);
  return bytes;
}

function sizeOf(folder: string, kind: BlobKind, hashes: readonly string[]): number {
  const sizes = [...new Set(hashes)].map(
    (hash) => statSync(join(folder, blobPath(kind, hash)), { throwIfNoEntry: false })?.size ?? 0,
  );
  return sizes.reduce((sum, size) => sum + size, 0);
}
