import type { JSX } from 'preact';
import { showPoints } from '../../../report/figures.ts';
import type { SubmissionSummary, SubmissionView, TeamView } from '../../../server/shared/api.ts';
import { countsMessage, points, statusMessage, worseMessage } from '../../../server/shared/wording.ts';
import { Aside, Badge } from '../../components/notices.tsx';
import { t, translate } from '../../locale.ts';
import { clockText } from './clock.ts';
import { HandInAgain } from './hand-in.tsx';

interface UploadSummaryProps {
  readonly upload: SubmissionView;
  /** Undefined for staff. */
  readonly team?: TeamView;
}

/** An upload's points, whether it counts, and what its team should know about it. */
export function UploadSummary({ upload, team }: UploadSummaryProps): JSX.Element {
  const { id, status, total, outOf, runs, instances, betterEarlier, counts } = upload;
  const isLastCounted = (team?.uploading.counts ?? 'last') === 'last';
  return (
    <>
      <p role="status" class="headline">
        <strong>
          {total !== null
            ? t('upload.total', { points: points(total), outOf: showPoints(outOf) })
            : translate(statusMessage(upload))}
        </strong>{' '}
        <Badges upload={upload} />
      </p>
      {status !== 'done' && <progress aria-label={t('upload.progress')} value={runs.length} max={instances.length} />}
      <p class="muted byline">
        <a href={`api/submissions/${id}/file`} download>
          <bdi>{upload.file}</bdi>
        </a>{' '}
        {!upload.isBaseline && byline(upload)}
      </p>
      <p>
        {counts && !isLastCounted ? t('answers.upload-alone') : translate(countsMessage(upload))}{' '}
        {upload.isRelative && !upload.isBaseline && <span class="muted">{t('upload.points-move')}</span>}
      </p>
      {betterEarlier && isLastCounted && (
        <div class="aside">
          <p>{translate(worseMessage(upload))}</p>
          {team && counts && <HandInAgain id={betterEarlier.id} view={team} />}
        </div>
      )}
      {upload.remarks.map((remark) => (
        <Aside key={JSON.stringify(remark)}>{translate(remark)}</Aside>
      ))}
    </>
  );
}

export function Badges({
  upload,
}: {
  readonly upload: Pick<SubmissionSummary, 'counts' | 'late' | 'isBaseline'>;
}): JSX.Element {
  return (
    <>
      {upload.counts && <Badge tone="strong">{t('upload.counts-badge')}</Badge>}{' '}
      {upload.isBaseline && <Badge>{t('upload.baseline-badge')}</Badge>}
      {upload.late && <Badge tone="failed">{t('upload.late-badge')}</Badge>}
    </>
  );
}

/** Who handed something in, and when. */
export function byline({ memberName: member, received }: Pick<SubmissionSummary, 'memberName' | 'received'>): string {
  return received ? t('upload.by', { member, time: clockText(received) }) : t('upload.by-untimed', { member });
}
