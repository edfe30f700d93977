import type { JSX } from 'preact';
import type { TeamView } from '../../../server/shared/api.ts';
import { quotaRefusal } from '../../../server/shared/quota.ts';
import { Card } from '../../components/card.tsx';
import { Table } from '../../components/table.tsx';
import { t, translate } from '../../locale.ts';
import { hasPassed, useServerTime } from './clock.ts';
import { Deadlines } from './deadlines.tsx';
import { DropZone } from './drop-zone.tsx';
import { QuotaWarnings } from './hand-in.tsx';
import { paperParcel } from './parcels.ts';
import { TeamScreen } from './team-screen.tsx';
import { Badges, byline } from './upload-summary.tsx';

interface Props {
  readonly view: TeamView;
}

export function PaperPage(): JSX.Element {
  return (
    <TeamScreen title={t('paper.title')} sendsTo="reports">
      {(view) => (
        <div class="columns">
          <div class="stack">
            <HandIn view={view} />
            <Card title={t('paper.list')}>
              {view.reports.length > 0 ? <Papers view={view} /> : <p class="muted">{t('paper.none')}</p>}
            </Card>
          </div>
          <Deadlines course={view.course} />
        </div>
      )}
    </TeamScreen>
  );
}

function HandIn({ view }: Props): JSX.Element {
  const { mostReportPages: pages, mostReportMiB: mib } = view.course;
  const now = useServerTime(view.course);
  return (
    <Card title={t('paper.hand-in')}>
      <DropZone
        label={t('paper.drop')}
        hint={`${t('paper.limits', { pages, mib })} ${effectOfPaper(view, now)}`}
        refusal={quotaRefusal(view.uploading.usage)}
        mostMiB={mib}
        to="reports"
        parcelOf={(file) => paperParcel(file, view)}
      />
      <QuotaWarnings view={view} />
    </Card>
  );
}

function effectOfPaper({ course, reports }: TeamView, now: number): string {
  if (!hasPassed(course.reportDeadline, now)) return reports.length > 0 ? t('paper.replaces') : '';
  return t(reports.some(({ late }) => !late) ? 'paper.late-beside' : 'paper.late-only');
}

function Papers({ view: { reports } }: Props): JSX.Element {
  const counted = reports.find(({ late }) => !late);
  return (
    <Table
      title={t('paper.list')}
      rows={reports}
      rowKey={({ received, url }) => received.at + url}
      isCurrent={(paper) => paper === counted}
      below={({ remarks }) => remarks.length > 0 && <p class="small">{remarks.map(translate).join(' ')}</p>}
      columns={[
        {
          title: t('upload.file'),
          kind: 'name',
          cell: (paper) => (
            <>
              <a href={`.${paper.url}`} download>
                <bdi>{paper.file}</bdi>
              </a>{' '}
              <Badges upload={{ counts: paper === counted, late: paper.late }} />
              <div class="muted small">{byline(paper)}</div>
            </>
          ),
        },
        { title: t('paper.pages'), kind: 'number', cell: ({ pages }) => pages },
      ]}
    />
  );
}
