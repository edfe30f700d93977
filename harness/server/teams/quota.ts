// How much a team has stored, and whether it may store more.

import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { UploadedFile } from '../../programs/uploaded-files.ts';
import { type BlobKind, blobPath } from '../../store/blobs.ts';
import type { Settings, StoredFile } from '../../store/facts.ts';
import { contentHash } from '../../support/hash.ts';
import { MIB } from '../../support/sizes.ts';
import { sum } from '../../support/sum.ts';
import type { Classroom } from '../classroom.ts';
import { Refusal } from '../http/refusal.ts';
import type { FinishedOutcome } from '../judging/live-results.ts';
import type { Owned } from '../judging/snapshot.ts';
import { quotaRefusal, type Usage } from '../shared/quota.ts';

/** Every open page asks for its team's use, so what cannot have changed is not measured again. */
const uploadSizes = new WeakMap<FinishedOutcome, number>();
const teamUsages = new WeakMap<Settings, Map<string, Usage>>();

/** Its programs, what they printed, and its papers. A program that is handed in twice is stored, and counted, once. */
export function usageOf(classroom: Classroom, name: string): Usage {
  const { folder, settings, live } = classroom;
  const team = live.now().teamNamed(name);
  const papers = classroom.papersByTeam().get(name) ?? [];
  const count = (team?.submissions.length ?? 0) + papers.length;
  const usages = teamUsages.get(settings) ?? new Map<string, Usage>();
  const known = usages.get(name);
  if (known?.uploads === count) return known;

  const uploads = team?.submissions.map((submission) => ({ submission, team })) ?? [];
  const distinct = [...new Map(uploads.map((owned) => [String(owned.submission.files.map(keyOf)), owned])).values()];
  const outcomes = distinct.map((owned) => live.outcomeOf(owned));
  const reports = sizeOf(
    folder,
    'reports',
    papers.map(({ hash }) => hash),
  );
  const bytes = reports + sum(distinct.map((owned, at) => bytesOf(classroom, owned, outcomes[at])));
  const usage = {
    uploads: count,
    mostUploads: settings.uploadQuota,
    mebibytes: bytes / MIB,
    mostMebibytes: settings.diskQuota,
  };
  if (!outcomes.includes(undefined)) teamUsages.set(settings, usages.set(name, usage));
  return usage;
}

export function requireQuota(classroom: Classroom, team: string, files?: readonly UploadedFile[]): void {
  const usage = usageOf(classroom, team);
  const reason = quotaRefusal(usage) && quotaRefusal(usage, files && isStored(classroom, team, files));
  if (reason) throw new Refusal(403, reason);
}

function keyOf({ path, hash }: StoredFile): string {
  return path + hash;
}

function isStored({ live }: Classroom, team: string, files: readonly UploadedFile[]): boolean {
  const given = String(files.map(({ path, content }) => keyOf({ path, hash: contentHash(content) })));
  const earlier = live.now().teamNamed(team)?.submissions ?? [];
  return earlier.some((upload) => String(upload.files.map(keyOf)) === given);
}

/** What it prints is counted once it is all judged. */
function bytesOf({ folder, live }: Classroom, owned: Owned, outcome: FinishedOutcome | undefined): number {
  const known = outcome && uploadSizes.get(outcome);
  if (known !== undefined) return known;
  const { files, program } = owned.submission;
  const outputs = outcome ? live.resultsOf(owned).flatMap((result) => result?.plan ?? []) : [];
  const sources = [...files, ...(program?.files ?? [])].map(({ hash }) => hash);
  const bytes = sizeOf(folder, 'sources', sources) + sizeOf(folder, 'plans', outputs);
  if (outcome) uploadSizes.set(outcome, bytes);
  return bytes;
}

function sizeOf(folder: string, kind: BlobKind, hashes: readonly string[]): number {
  const sizes = [...new Set(hashes)].map(
    (hash) => statSync(join(folder, blobPath(kind, hash)), { throwIfNoEntry: false })?.size ?? 0,
  );
  return sum(sizes);
}
