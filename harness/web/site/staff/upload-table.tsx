import type { JSX } from 'preact';
import type { SubmissionSummary } from '../../../server/shared/api.ts';
import { points } from '../../../server/shared/wording.ts';
import { Table } from '../../components/table.tsx';
import { t } from '../../locale.ts';
import { linkTo } from '../router.ts';
import { Badges, byline } from '../student/upload-summary.tsx';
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
      below={(upload) => !upload.isBaseline && <span class="muted small">{byline(upload)}</span>}
      columns={[
        {
          title: t('upload.column'),
          kind: 'name',
          cell: (upload) => (
            <>
              <UploadLink id={upload.id} /> <Badges upload={upload} />
            </>
          ),
        },
        !isOneTeam && {
          title: t('board.team'),
          cell: ({ team, isBaseline }) => (isBaseline ? '–' : <TeamLink team={team} />),
        },
        {
          title: t('upload.source'),
          cell: ({ id, file }) => (
            <a href={linkTo(['uploads', id, 'source'])}>
              <bdi>{file || t('upload.source')}</bdi>
            </a>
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
