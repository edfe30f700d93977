import type { JSX } from 'preact';
import { message } from '../../../../messages/message.ts';
import type { MarkingRow, MarkingView } from '../../../../server/shared/grades-api.ts';
import { Badge } from '../../../components/notices.tsx';
import { Table } from '../../../components/table.tsx';
import { t } from '../../../locale.ts';
import { useLive } from '../../requests.ts';
import { linkTo } from '../../router.ts';
import { Loaded, Screen } from '../../screen.tsx';
import { ActionButton } from '../action-button.tsx';
import { draftOf, WINDOW } from './drafts.ts';
import { openNextUnmarked } from './save-marks.ts';

export function MarkingPage(): JSX.Element {
  const live = useLive<MarkingView>(`marks?${WINDOW}`);
  return (
    <Screen title={t('marking.title')}>
      <Loaded live={live}>
        {({ teams, outOf }) => (
          <section>
            <p>
              {t('marking.progress', { done: teams.filter(({ isMarked }) => isMarked).length, teams: teams.length })}
            </p>
            <ActionButton
              label={t('marking.next')}
              act={async () => ((await openNextUnmarked()) ? '' : message('marking.none-left'))}
            />
            <Table
              title={t('marking.all')}
              rows={teams}
              rowKey={({ team }) => team}
              columns={[
                {
                  title: t('board.team'),
                  kind: 'name',
                  key: ({ team }) => team,
                  cell: ({ team }) => (
                    <a href={linkTo(['marking', team])}>
                      <bdi>{team}</bdi>
                    </a>
                  ),
                },
                {
                  title: t('board.points-of', { outOf: String(outOf) }),
                  kind: 'number',
                  key: ({ report }) => report ?? -1,
                  cell: ({ report }) => report ?? '–',
                },
                { title: t('grade.report'), cell: (row) => <Status row={row} /> },
                {
                  title: t('marking.marker'),
                  wideOnly: true,
                  key: ({ by }) => by ?? '',
                  cell: ({ by }) => <bdi>{by}</bdi>,
                },
              ]}
            />
          </section>
        )}
      </Loaded>
    </Screen>
  );
}

function Status({ row: { team, paper, isMarked, readers } }: { readonly row: MarkingRow }): JSX.Element {
  return (
    <span class="badges">
      <span class="muted">{paper ? t('count.pages', { count: paper.pages }) : t('marking.no-paper')}</span>
      {paper?.late && <Badge tone="failed">{t('marking.late')}</Badge>}
      {paper && !isMarked && <Badge>{t('grade.unmarked')}</Badge>}
      {draftOf(team).length > 0 && <Badge tone="failed">{t('marking.draft')}</Badge>}
      {readers.length > 0 && <span class="small">{t('marking.open-by', { names: readers.join(', ') })}</span>}
    </span>
  );
}
