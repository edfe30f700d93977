import type { JSX } from 'preact';
import { showPoints } from '../../../report/figures.ts';
import type { StandingView, TeamView } from '../../../server/shared/api.ts';
import { decimalsFor } from '../../../support/numbers.ts';
import { Aside } from '../../components/notices.tsx';
import { Table } from '../../components/table.tsx';
import { t } from '../../locale.ts';
import { useLive } from '../requests.ts';
import { Loaded } from '../screen.tsx';
import { clockText } from './clock.ts';
import { TeamScreen } from './team-screen.tsx';

export function LeaderboardPage(): JSX.Element {
  return (
    <TeamScreen title={t('board.title')}>
      {(view) => (
        <section class="board">
          {view.course.leaderboard === 'hidden' ? <p>{t('refusal.board-hidden')}</p> : <Standings view={view} />}
        </section>
      )}
    </TeamScreen>
  );
}

function Standings({ view: { course, team: own } }: { readonly view: TeamView }): JSX.Element {
  const live = useLive<{ standings: StandingView[] }>('standings?round=live');
  return (
    <Loaded live={live}>
      {({ standings }) => {
        const decimals = decimalsFor(standings);
        const mine = standings.find(({ team }) => team === own);
        return (
          <>
            {mine && (
              <p class="headline">
                <span class="muted">{t('home.your-team')}</span>{' '}
                <strong>{t('home.rank-of', { rank: mine.rank, teams: standings.length })}</strong>
              </p>
            )}
            <Aside>{course.frozen && t('board.frozen', { time: clockText(course.frozen) })}</Aside>
            <Aside>{course.provisional && t('board.provisional')}</Aside>
            <Table
              title={t('board.title')}
              rows={standings}
              rowKey={({ team }) => team}
              isCurrent={({ team }) => team === own}
              columns={[
                { title: t('home.rank'), kind: 'number', cell: ({ rank }) => rank },
                {
                  title: t('board.team'),
                  kind: 'name',
                  cell: ({ team }) => (
                    <>
                      <bdi>{team}</bdi> {team === own && <span class="muted small">{t('board.you')}</span>}
                    </>
                  ),
                },
                {
                  title: t('board.points-of', { outOf: showPoints(course.outOf) }),
                  kind: 'number',
                  cell: ({ total }) => total.toFixed(decimals),
                },
              ]}
            />
          </>
        );
      }}
    </Loaded>
  );
}
