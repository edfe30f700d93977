import type { JSX } from 'preact';
import type { PageData } from '../../report/html/page-data.ts';
import { Card } from '../components/card.tsx';
import { Alert } from '../components/notices.tsx';
import { ReportMarksView } from '../components/report-marks.tsx';
import { t, useLocale } from '../locale.ts';
import { LocaleSwitch } from '../locale-switch.tsx';
import { Charts } from './charts.tsx';
import { Findings } from './findings.tsx';
import { HeatMap } from './heat-map.tsx';
import { History } from './history.tsx';
import { Leaderboard } from './leaderboard.tsx';
import { Rules } from './rules.tsx';
import { RunView } from './run-view.tsx';
import { show } from './show.ts';
import { TeamNotes } from './team-notes.tsx';
import { useSelection } from './use-selection.ts';

export function Report({ data }: { readonly data: PageData }): JSX.Element {
  useLocale();
  const { selection, select, isLinkBroken } = useSelection(data);
  const props = { data, selection, select };
  return (
    <>
      <Header data={data} />
      <Alert>{isLinkBroken && t('report.bad-link')}</Alert>
      <Findings findings={data.findings} />
      <div class="overview">
        <Leaderboard {...props} />
        <Rules data={data} />
      </div>
      {data.marks && (
        <Card title={t('grade.report')}>
          <ReportMarksView marks={data.marks} outOf={data.marks.outOf} />
        </Card>
      )}
      <HeatMap {...props} />
      <RunView {...props} />
      <Charts {...props} />
      <History versions={data.versions} />
      <footer>{t('report.judged-by', { version: data.harnessVersion })}</footer>
    </>
  );
}

function Header({ data }: { readonly data: PageData }): JSX.Element {
  const { title, isFeedback, teamCount, instances, startedAt, provisional, omissions } = data;
  return (
    <header>
      <div class="card-head">
        <h1>
          {t(isFeedback ? 'report.feedback-for' : 'report.results-of')}
          <bdi>{title}</bdi>
        </h1>
        <LocaleSwitch />
      </div>
      <p class="muted">
        {t('report.subtitle', {
          teams: teamCount,
          instances: instances.length,
          started: startedAt.slice(0, 16).replace('T', ' '),
        })}
      </p>
      {provisional.map(show).map((reason) => (
        <p class="banner" role="alert" key={reason}>
          <strong>{t('report.provisional')}</strong> {reason}
        </p>
      ))}
      {isFeedback && <TeamNotes team={data.teams[0]} />}
      {omissions.map(show).map((omission) => (
        <p class="aside" key={omission}>
          {omission}
        </p>
      ))}
    </header>
  );
}
