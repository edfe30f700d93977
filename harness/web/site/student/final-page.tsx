import type { ComponentChildren, JSX } from 'preact';
import { showPoints } from '../../../report/figures.ts';
import type { SubmissionView } from '../../../server/shared/api.ts';
import type { FinalStanding, FinalView } from '../../../server/shared/grades-api.ts';
import { points } from '../../../server/shared/wording.ts';
import { decimalsFor } from '../../../support/numbers.ts';
import { Card } from '../../components/card.tsx';
import { Aside } from '../../components/notices.tsx';
import { Table } from '../../components/table.tsx';
import { t } from '../../locale.ts';
import { useLive } from '../requests.ts';
import { linkTo } from '../router.ts';
import { Loaded, Screen } from '../screen.tsx';
import { useSession } from '../session.ts';
import { clockText } from './clock.ts';
import { RunTable, VerdictCounts } from './run-table.tsx';

type OpenView = Extract<FinalView, { status: 'open' }>;

/** For students and for staff, who are given `whileWaiting` under the notice. */
export function FinalScreen({ whileWaiting }: { readonly whileWaiting?: ComponentChildren }): JSX.Element {
  const live = useLive<FinalView>('final');
  const { team } = useSession();
  return (
    <Screen title={t('final.title')}>
      <Loaded live={live}>
        {(view) =>
          view.status === 'open' ? (
            <>
              <Aside>{view.provisional && t('final.provisional')}</Aside>
              {view.standings && <Standings view={view} standings={view.standings} />}
              {view.upload !== null ? <OwnResults id={view.upload} /> : team !== null && <p>{t('final.no-upload')}</p>}
            </>
          ) : (
            <section class="narrow">
              <p>
                {view.status === 'withheld'
                  ? t('final.withheld')
                  : view.opensAt
                    ? t('final.opens', { time: clockText(view.opensAt) })
                    : t('final.no-deadline')}
              </p>
              {whileWaiting}
            </section>
          )
        }
      </Loaded>
    </Screen>
  );
}

export function FinalPage(): JSX.Element {
  return <FinalScreen />;
}

export function FinalResultsCard({ upload }: { readonly upload: SubmissionView }): JSX.Element | null {
  const { final } = upload;
  if (final === null) return null;
  return (
    <Card title={t('final.results')} actions={<VerdictCounts runs={final.runs} />}>
      {!upload.isBaseline && (
        <p>
          <strong>
            {points(final.total)} / {showPoints(final.outOf)}
          </strong>
        </p>
      )}
      <RunTable upload={{ ...upload, ...final }} title={t('final.results')} />
    </Card>
  );
}

function OwnResults({ id }: { readonly id: number }): JSX.Element {
  const live = useLive<SubmissionView>(`submissions/${id}`);
  return <Loaded live={live}>{(upload) => <FinalResultsCard upload={upload} />}</Loaded>;
}

function Standings({
  view,
  standings,
}: {
  readonly view: OpenView;
  readonly standings: readonly FinalStanding[];
}): JSX.Element {
  const { team: own } = useSession();
  const decimals = decimalsFor(standings);
  return (
    <section class="board">
      <Table
        title={t('final.board')}
        rows={standings}
        rowKey={({ team }) => team}
        isCurrent={({ team }) => team === own}
        columns={[
          { title: t('home.rank'), kind: 'number', cell: ({ rank, isWaiting }) => (isWaiting ? '–' : rank) },
          {
            title: t('board.team'),
            kind: 'name',
            cell: ({ team, upload }) =>
              upload ? (
                <a href={linkTo(['uploads', upload])}>
                  <bdi>{team}</bdi>
                </a>
              ) : (
                <bdi>{team}</bdi>
              ),
          },
          {
            title: t('board.points-of', { outOf: showPoints(view.outOf) }),
            kind: 'number',
            cell: ({ total, isWaiting }) => (isWaiting ? t('final.waiting') : total.toFixed(decimals)),
          },
          { title: t('final.live-rank'), kind: 'number', wideOnly: true, cell: ({ liveRank }) => liveRank ?? '–' },
          { title: t('final.move'), cell: moveText },
        ]}
      />
    </section>
  );
}

function moveText({ rank, liveRank = rank, isWaiting }: FinalStanding): string {
  if (isWaiting || liveRank === rank) return '–';
  return liveRank > rank ? t('final.up', { places: liveRank - rank }) : t('final.down', { places: rank - liveRank });
}
