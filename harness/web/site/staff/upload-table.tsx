import type { JSX } from 'preact';
import type { SubmissionSummary } from '../../../server/shared/api.ts';
import { points } from '../../../server/shared/wording.ts';
import { Badge } from '../../components/notices.tsx';
import { Table } from '../../components/table.tsx';
import { t } from '../../locale.ts';
import { linkTo } from '../router.ts';
import { clockText } from '../student/clock.ts';
import { TeamLink, UploadLink } from './links.tsx';

interface UploadTableProps {
  readonly title: string;
  readonly uploads: readonly SubmissionSummary[];
  /** Leaves out the column of teams. */
  readonly isOneTeam?: boolean;
}

export function UploadTable({ title, uploads, isOneTeam }: UploadTableProps): JSX.Element {
  return (
    <Table
      title={title}
      rows={uploads}
      rowKey={({ id }) => id}
      columns={[
        {
          title: t('upload.column'),
          kind: 'name',
          cell: ({ id, counts, late }) => (
            <>
              <UploadLink id={id} /> {counts && <Badge tone="strong">{t('upload.counts-badge')}</Badge>}{' '}
              {late && <Badge tone="failed">{t('upload.late-badge')}</Badge>}
            </>
          ),
        },
        !isOneTeam && { title: t('board.team'), cell: ({ team }) => <TeamLink team={team} /> },
        {
          title: t('upload.source'),
          cell: ({ id, file, memberName: member, received }) => (
            <>
              <a href={linkTo(['uploads', id, 'source'])}>
                <bdi>{file || t('upload.source')}</bdi>
              </a>
              <div class="muted small">
                {received ? t('upload.by', { member, time: clockText(received) }) : t('upload.by-untimed', { member })}
              </div>
            </>
          ),
        },
        { title: t('upload.points'), kind: 'number', cell: progressOf },
      ]}
    />
  );
}

function progressOf({ status, total }: SubmissionSummary): string {
  return status === 'done' ? points(total) : status === 'running' ? t('upload.running') : t('runs.waiting');
}
