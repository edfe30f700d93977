import type { JSX } from 'preact';
import { hasCode } from '../../../messages/message.ts';
import { showPoints } from '../../../report/figures.ts';
import type { GradeView, Working } from '../../../server/shared/grades-api.ts';
import { points } from '../../../server/shared/wording.ts';
import { Card } from '../../components/card.tsx';
import { Figure, Figures } from '../../components/figures.tsx';
import { Aside } from '../../components/notices.tsx';
import { ReportMarksView } from '../../components/report-marks.tsx';
import { Table } from '../../components/table.tsx';
import { t, translate } from '../../locale.ts';
import { useLive } from '../requests.ts';
import { linkTo } from '../router.ts';
import { Loaded, Screen } from '../screen.tsx';
import { clockText } from './clock.ts';
import { VerdictBadge } from './run-table.tsx';

/** A whole class opens this page at once, and a grade seldom changes. */
const REFRESH_MS = 30_000;

export function GradePage(): JSX.Element {
  const live = useLive<GradeView>('grade', () => REFRESH_MS);
  return (
    <Screen title={t('grade.title')}>
      {live.error && hasCode(live.error, 'refusal.not-published') ? (
        <section class="narrow">
          <p>{t('grade.not-yet')}</p>
        </section>
      ) : (
        <Loaded live={live}>{(grade) => <Grade grade={grade} />}</Loaded>
      )}
    </Screen>
  );
}

function Grade({ grade }: { readonly grade: GradeView }): JSX.Element {
  const { program, report, bonus, total, outOf, working, history } = grade;
  const changed = history.length > 1 ? history.at(-1) : undefined;
  return (
    <>
      <section>
        <Figures>
          <Figure name={t('grade.total')} value={`${points(total)} / ${outOf.total}`} />
          <Figure name={t('grade.program')} value={`${points(program)} / ${outOf.program}`} />
          {outOf.report > 0 && <Figure name={t('grade.report')} value={`${points(report)} / ${outOf.report}`} />}
          {bonus > 0 && <Figure name={t('decision.bonus')} value={points(bonus)} />}
        </Figures>
        <Aside>{changed && t('grade.changed', { time: clockText(changed.when) })}</Aside>
        <Aside>{grade.isRegrading && t('grade.regrading')}</Aside>
        <Aside>{program === null && t('grade.no-program')}</Aside>
      </section>
      {(outOf.report > 0 || grade.comment || grade.ownComment) && (
        <Card title={t('grade.report')}>
          <ReportMarksView marks={grade} outOf={outOf.report} />
        </Card>
      )}
      {working && <WorkingCard working={working} grade={grade} />}
      {changed && <History history={history} />}
    </>
  );
}

function WorkingCard({ working, grade }: { readonly working: Working; readonly grade: GradeView }): JSX.Element {
  const { runs, deducted, upload, notes } = working;
  const [raw, outOf] = [working.raw.toFixed(4), showPoints(working.outOf)];
  return (
    <Card
      title={t('grade.working')}
      actions={upload !== null && <a href={linkTo(['uploads', upload])}>{t('upload.title', { id: upload })}</a>}
    >
      {notes.map(translate).map((note) => (
        <Aside key={note}>{note}</Aside>
      ))}
      {upload !== null && (
        <Table
          title={t('upload.results')}
          rows={runs}
          rowKey={({ instance }) => instance}
          below={({ arithmetic }) => <p class="reason small">{translate(arithmetic)}</p>}
          columns={[
            { title: t('runs.instance'), kind: 'name', cell: ({ instance }) => <bdi>{instance}</bdi> },
            { title: t('runs.verdict'), cell: ({ shownAs }) => shownAs && <VerdictBadge verdict={shownAs} /> },
            { title: t('upload.points'), kind: 'number', cell: ({ score }) => score.toFixed(4) },
          ]}
        />
      )}
      <p>{t('grade.sum', { earned: (working.raw + deducted).toFixed(4), outOf })}</p>
      {deducted > 0 && <p>{t('grade.penalty', { deducted: deducted.toFixed(4), raw })}</p>}
      {working.outOf !== grade.outOf.program && working.outOf > 0 && (
        <p>{t('grade.scaled', { raw, outOf, programPoints: grade.outOf.program, program: points(grade.program) })}</p>
      )}
    </Card>
  );
}

function History({ history }: Pick<GradeView, 'history'>): JSX.Element {
  const commentOf = ({ comment, ownComment }: GradeView['history'][number]): string =>
    [comment, ownComment].filter(Boolean).join('\n\n');
  const current = commentOf(history[history.length - 1]);
  return (
    <Card title={t('grade.history')}>
      <Table
        title={t('grade.when')}
        rows={history.slice(0, -1).toReversed()}
        rowKey={({ when }) => when.at}
        below={(version) =>
          ![current, ''].includes(commentOf(version)) && <p class="comment small">{commentOf(version)}</p>
        }
        columns={[
          { title: t('grade.when'), kind: 'name', cell: ({ when }) => clockText(when) },
          { title: t('grade.program'), kind: 'number', cell: ({ program }) => points(program) },
          { title: t('grade.report'), kind: 'number', cell: ({ report }) => points(report) },
          { title: t('grade.total'), kind: 'number', cell: ({ total }) => points(total) },
        ]}
      />
    </Card>
  );
}
