import type { JSX } from 'preact';
import { valueNameText } from '../../../messages/value-name.ts';
import { showPoints } from '../../../report/figures.ts';
import type { TeamView } from '../../../server/shared/api.ts';
import { refreshMs } from '../../../server/shared/refresh.ts';
import type { AnswersView, AnswerView } from '../../../server/shared/task-api.ts';
import { points, valueText } from '../../../server/shared/wording.ts';
import { Card } from '../../components/card.tsx';
import { GroupTable } from '../../components/group-table.tsx';
import { Badge } from '../../components/notices.tsx';
import { Table } from '../../components/table.tsx';
import { t, translate } from '../../locale.ts';
import { useLive } from '../requests.ts';
import { linkTo } from '../router.ts';
import { Loaded } from '../screen.tsx';
import { reasonText, VerdictBadge } from './run-table.tsx';

/** Where uploads are answer files: the team's answer that counts on each instance, and which are missing. */
export function AnswersCard({ view }: { readonly view: TeamView }): JSX.Element {
  const live = useLive<AnswersView>('answers', () => refreshMs(view.submissions));
  return (
    <Card title={t('answers.title')}>
      <Loaded live={live}>
        {({ answers, groups, total, outOf, valueName }) => (
          <>
            <p class="headline">
              <strong>{t('upload.total', { points: points(total), outOf: showPoints(outOf) })}</strong>{' '}
              <MissingCount answers={answers} />
            </p>
            {groups && <GroupTable groups={groups} />}
            <Table
              title={t('answers.title')}
              rows={answers}
              rowKey={({ instance }) => instance}
              below={(answer) => answer.detail && <p class="reason small">{reasonText(answer)}</p>}
              columns={[
                { title: t('runs.instance'), kind: 'name', cell: instanceLink },
                { title: t('runs.verdict'), cell: verdictCell },
                { title: translate(valueNameText(valueName)), kind: 'number', cell: ({ value }) => valueText(value) },
                { title: t('upload.points'), kind: 'number', cell: ({ score }) => points(score) },
                { title: t('upload.column'), kind: 'number', wideOnly: true, cell: uploadLink },
              ]}
            />
            <p class="muted small">{t('answers.download-hint')}</p>
          </>
        )}
      </Loaded>
    </Card>
  );
}

function MissingCount({ answers }: Pick<AnswersView, 'answers'>): JSX.Element | null {
  const count = answers.filter(({ verdict }) => verdict === 'no-answer').length;
  return count > 0 ? <Badge tone="failed">{t('answers.missing-count', { count })}</Badge> : null;
}

function instanceLink({ instance, url }: AnswerView): JSX.Element {
  // Relative, since a proxy may serve the site under any path.
  return (
    <a href={url.slice(1)} download>
      <bdi>{instance}</bdi>
    </a>
  );
}

function verdictCell({ verdict }: AnswerView): JSX.Element {
  return verdict ? <VerdictBadge verdict={verdict} /> : <span class="muted">{t('runs.waiting')}</span>;
}

function uploadLink({ instance, upload }: AnswerView): JSX.Element | null {
  return upload === null ? null : <a href={linkTo(['uploads', upload, 'runs', instance])}>{upload}</a>;
}
