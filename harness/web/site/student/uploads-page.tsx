import type { JSX } from 'preact';
import type { TeamView } from '../../../server/shared/api.ts';
import { points, statusMessage } from '../../../server/shared/wording.ts';
import { Table } from '../../components/table.tsx';
import { t, translate } from '../../locale.ts';
import { linkTo } from '../router.ts';
import { TeamScreen } from './team-screen.tsx';
import { Badges, byline } from './upload-summary.tsx';

interface Props {
  readonly view: TeamView;
}

const MOST_BARS = 30;
const BAR_REM = 6;

export function UploadsPage(): JSX.Element {
  return (
    <TeamScreen title={t('upload.list')}>
      {(view) =>
        view.submissions.length === 0 ? (
          <section class="links">
            {t('home.first-steps')}
            <a href={linkTo([])}>{t('trial.to-hand-in')}</a>
          </section>
        ) : (
          <section>
            {view.submissions.length > 1 && <Chart view={view} />}
            <Uploads view={view} />
          </section>
        )
      }
    </TeamScreen>
  );
}

function Uploads({ view }: Props): JSX.Element {
  return (
    <Table
      title={t('upload.list')}
      rows={view.submissions}
      rowKey={({ id }) => id}
      isCurrent={({ counts }) => counts}
      columns={[
        {
          title: t('upload.column'),
          kind: 'name',
          cell: (upload) => (
            <>
              <a href={linkTo(['uploads', upload.id])}>{t('upload.title', { id: upload.id })}</a>{' '}
              <Badges upload={upload} />
            </>
          ),
        },
        {
          title: t('upload.file'),
          cell: (upload) => (
            <>
              <bdi>{upload.file}</bdi>
              <div class="muted small">{byline(upload)}</div>
            </>
          ),
        },
        {
          title: t('upload.points'),
          kind: 'number',
          cell: (upload) => (upload.status === 'done' ? points(upload.total) : translate(statusMessage(upload))),
        },
      ]}
    />
  );
}

/** Bars of HTML, so that their labels keep their size on a phone. The table below holds the same figures. */
function Chart({ view: { submissions, course } }: Props): JSX.Element {
  const bars = submissions.slice(0, MOST_BARS).reverse();
  const top = Math.max(course.outOf, ...bars.map(({ total }) => total ?? 0)) || 1;
  return (
    <figure>
      <figcaption class="muted small">{t('upload.chart')}</figcaption>
      <div class={bars.length > 8 ? 'chart crowded' : 'chart'} aria-hidden="true">
        {bars.map(({ id, total, counts }) => (
          <div key={id} class={counts ? 'bar counted' : 'bar'} title={`${t('upload.title', { id })}: ${points(total)}`}>
            <span>{total?.toFixed(1) ?? '…'}</span>
            <div style={{ height: `${(BAR_REM * Math.max(0, total ?? 0)) / top}rem` }} />
            <span>{counts ? `✓ ${id}` : id}</span>
          </div>
        ))}
      </div>
    </figure>
  );
}
