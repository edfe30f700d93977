import type { JSX } from 'preact';
import { message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import type { JudgeError, StaffView } from '../../../server/shared/api.ts';
import { refreshMs } from '../../../server/shared/refresh.ts';
import { Card } from '../../components/card.tsx';
import { Figure, Figures } from '../../components/figures.tsx';
import { Aside } from '../../components/notices.tsx';
import { Table } from '../../components/table.tsx';
import { t, translate } from '../../locale.ts';
import { Outcome, useAction } from '../forms.tsx';
import { save, useLive } from '../requests.ts';
import { linkTo } from '../router.ts';
import { Loaded, Screen } from '../screen.tsx';
import { clockText } from '../student/clock.ts';
import { ActionButton } from './action-button.tsx';
import { TeamLink, UploadLink } from './links.tsx';
import { CountAsFailed } from './rulings.tsx';
import { judgeAgain, leaderboardText } from './settings-page.tsx';
import { UploadTable } from './upload-table.tsx';

interface Props {
  readonly view: StaffView;
}

export function OverviewPage(): JSX.Element {
  const live = useLive<StaffView>('staff', ({ queue }) => refreshMs(queue));
  return (
    <Screen title={t('staff.overview')}>
      <Loaded live={live}>
        {(view) => (
          <div class="columns">
            <div class="stack">
              <ToDo view={view} />
              {view.judgeErrors.length > 0 && <JudgeErrors errors={view.judgeErrors} />}
              <Card title={t('overview.queue')}>
                <p role="status">{t('overview.waiting', { count: view.queueLength })}</p>
                {view.queue.length > 0 && <UploadTable title={t('overview.queue')} uploads={view.queue} />}
              </Card>
              {view.warnings.length > 0 && (
                <Card title={t('overview.warnings')}>
                  {view.warnings.map(({ clock, message, text }) => (
                    <Aside key={message}>
                      <span class="muted small">{clockText({ clock })}</span>{' '}
                      <span lang={typeof text === 'string' ? 'en' : undefined}>{translate(text)}</span>
                    </Aside>
                  ))}
                </Card>
              )}
            </div>
            <div class="stack">
              <Rules view={view} />
              <Downloads />
            </div>
          </div>
        )}
      </Loaded>
    </Screen>
  );
}

function ToDo({ view: { findings, teams, teamless, changes, provisionalTexts } }: Props): JSX.Element {
  const toDecide = findings.filter(({ level }) => level === 'decide').length;
  const share = (count: number): string => t('overview.of-teams', { count, teams: teams.length });
  const absent = teams.filter(({ uploads }) => uploads === 0).length;
  return (
    <Card title={t('overview.class')}>
      <Figures>
        <Figure
          name={t('overview.with-program')}
          value={share(teams.filter(({ counted }) => counted !== null).length)}
        />
        <Figure
          name={t('overview.with-report')}
          value={share(teams.filter(({ report }) => report !== 'none').length)}
        />
        <Figure name={t('upload.list')} value={teams.reduce((sum, { uploads }) => sum + uploads, 0)} />
      </Figures>
      <p class={toDecide > 0 ? 'banner' : undefined}>
        <a href={linkTo(['review'])}>{t('overview.to-decide', { count: toDecide })}</a>
      </p>
      {absent > 0 && (
        <p>
          <a href={linkTo(['teams'], { only: 'absent' })}>{t('overview.absent', { count: absent })}</a>
        </p>
      )}
      {teamless > 0 && (
        <p>
          <a href={linkTo(['people'], { only: 'teamless' })}>{t('overview.teamless', { count: teamless })}</a>
        </p>
      )}
      {provisionalTexts.map(translate).map((reason) => (
        <Aside key={reason}>
          <strong>{t('report.provisional')}</strong> {reason}
        </Aside>
      ))}
      <Aside>{changes === null && t('overview.regrading')}</Aside>
    </Card>
  );
}

function JudgeErrors({ errors }: { readonly errors: readonly JudgeError[] }): JSX.Element {
  return (
    <Card title={t('overview.judge-errors')}>
      <p class="banner">{t('overview.judge-errors-hint')}</p>
      <Table
        title={t('overview.judge-errors')}
        rows={errors}
        rowKey={({ id }) => id}
        columns={[
          { title: t('upload.column'), kind: 'name', cell: ({ id }) => <UploadLink id={id} /> },
          { title: t('board.team'), cell: ({ team }) => <TeamLink team={team} /> },
          { title: t('runs.instance'), cell: ({ instances }) => translate(firstNames(instances)) },
        ]}
        below={({ detail, team, instances, counts }) => (
          <>
            <p class="small">{detail}</p>
            {counts && <CountAsFailed team={team} instances={instances} />}
          </>
        )}
      />
      <ActionButton label={t('again.errors')} act={() => judgeAgain()} />
    </Card>
  );
}

function Rules({ view: { course } }: Props): JSX.Element {
  return (
    <Card title={t('settings.deadlines')} actions={<a href={linkTo(['settings'])}>{t('staff.change')}</a>}>
      <Figures>
        <Figure name={t('setting.deadline')} value={course.deadline ? clockText(course.deadline) : t('value.none')} />
        <Figure
          name={t('setting.reportDeadline')}
          value={course.reportDeadline ? clockText(course.reportDeadline) : t('value.none')}
        />
      </Figures>
      <p class="muted small">{t('time.zone', { zone: course.timezone })}</p>
      <p>{leaderboardText(course)}</p>
    </Card>
  );
}

export function Downloads(): JSX.Element {
  const action = useAction();
  const files = [
    ['gradebook.xlsx', t('download.xlsx')],
    ['gradebook.csv', t('download.csv')],
    ['reports.zip', t('download.reports')],
  ];
  const download = (name: string): void =>
    action.start(() => save(`staff/${name}`, name).then(() => message('download.saved', { name })));
  return (
    <Card title={t('download.title')}>
      <div class="controls">
        {files.map(([name, label]) => (
          <button key={name} type="button" onClick={() => download(name)}>
            {label}
          </button>
        ))}
      </div>
      <Outcome action={action} />
    </Card>
  );
}
