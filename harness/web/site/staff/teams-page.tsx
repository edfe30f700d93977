import type { JSX } from 'preact';
import type { StaffTeam, StaffView } from '../../../server/shared/api.ts';
import { points } from '../../../server/shared/wording.ts';
import { Aside, Badge } from '../../components/notices.tsx';
import { Table } from '../../components/table.tsx';
import { t, translate } from '../../locale.ts';
import { useLive } from '../requests.ts';
import { linkTo, type PageProps } from '../router.ts';
import { Loaded, Screen } from '../screen.tsx';
import { TeamLink, UploadLink } from './links.tsx';
import { useSearch } from './search.tsx';

export function TeamsPage({ query }: PageProps): JSX.Element {
  const live = useLive<StaffView>('staff');
  const { box, matches } = useSearch(t('teams.search'));
  const onlyAbsent = query.get('only') === 'absent';
  const isShown = ({ team, members, uploads }: StaffTeam): boolean =>
    (!onlyAbsent || uploads === 0) && matches(team, ...members.flatMap(({ id, name }) => [id, name]));
  return (
    <Screen title={t('staff.teams')} actions={box}>
      <Loaded live={live}>
        {({ teams, course }) => (
          <section>
            {onlyAbsent && (
              <Aside>
                {t('teams.only-absent')} <a href={linkTo(['teams'])}>{t('staff.show-all')}</a>
              </Aside>
            )}
            <Aside>{course.provisional && t('board.provisional')}</Aside>
            <Aside>{course.frozen && t('teams.live-for-staff')}</Aside>
            <TeamTable teams={teams.filter(isShown)} outOf={course.outOf} />
            {!teams.some(isShown) && <p>{t('staff.no-match')}</p>}
          </section>
        )}
      </Loaded>
    </Screen>
  );
}

function TeamTable({ teams, outOf }: { readonly teams: readonly StaffTeam[]; readonly outOf: number }): JSX.Element {
  return (
    <Table
      title={t('staff.teams')}
      rows={teams}
      rowKey={({ team }) => team}
      below={({ decision }) => decision !== '' && <div class="aside small">{translate(decision)}</div>}
      columns={[
        { title: t('teams.rank'), kind: 'number', key: ({ rank }) => rank ?? 0, cell: ({ rank }) => rank },
        {
          title: t('board.team'),
          kind: 'name',
          key: ({ team }) => team,
          cell: ({ team, members }) => (
            <>
              <TeamLink team={team} />
              <div class="muted small">{members.map(({ id, name }) => name || id).join(', ')}</div>
            </>
          ),
        },
        {
          title: t('board.points-of', { outOf: String(outOf) }),
          kind: 'number',
          descends: true,
          key: ({ total }) => total ?? 0,
          cell: ({ total }) => points(total),
        },
        {
          title: t('upload.list'),
          kind: 'number',
          descends: true,
          wideOnly: true,
          key: ({ uploads }) => uploads,
          cell: ({ uploads }) => uploads,
        },
        {
          title: t('home.counted'),
          kind: 'number',
          key: ({ counted }) => counted ?? 0,
          cell: ({ counted }) => (counted === null ? '–' : <UploadLink id={counted} />),
        },
        { title: t('paper.title'), wideOnly: true, key: ({ report }) => report, cell: reportOf },
      ]}
    />
  );
}

function reportOf({ report }: StaffTeam): JSX.Element | string {
  if (report === 'late') return <Badge tone="failed">{t('upload.late-badge')}</Badge>;
  return report === 'none' ? '–' : t('paper.handed-in');
}
