import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { PageData } from '../../report/html/page-data.ts';
import { t, useLocale } from '../locale.ts';
import { LocaleSwitch } from '../locale-switch.tsx';
import { volumeOf } from './chart-points.ts';
import { Charts } from './charts.tsx';
import { Findings } from './findings.tsx';
import { HeatMap } from './heat-map.tsx';
import { History } from './history.tsx';
import { Leaderboard } from './leaderboard.tsx';
import { Rules } from './rules.tsx';
import { RunView } from './run-view.tsx';
import type { ControlProps, Selection } from './selection.ts';
import { show } from './show.ts';

export function Report({ data }: { readonly data: PageData }): JSX.Element {
  useLocale();
  const [selection, setSelection] = useState<Selection>({ team: 0, instance: openingInstance(data) });
  const select: ControlProps['select'] = (next, reveal) => {
    setSelection(next);
    if (reveal) document.getElementById('run-title')?.focus({ preventScroll: true });
    if (reveal) document.getElementById('run')?.scrollIntoView({ block: 'nearest' });
  };
  const props = { data, selection, select };
  return (
    <>
      <Header data={data} />
      <Findings findings={data.findings} />
      <div class="overview">
        <Leaderboard {...props} />
        <Rules data={data} />
      </div>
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
      {omissions.map(show).map((omission) => (
        <p class="aside" key={omission}>
          {omission}
        </p>
      ))}
    </header>
  );
}

/** The page opens on the first team's weakest run that has a plan, and of equals the largest: it has the most to tell. */
function openingInstance({ teams: [{ runs }], instances }: PageData): number {
  const mapped = runs.flatMap((run, at) =>
    run && (run.plan ?? run.picture) !== undefined ? { at, score: run.score } : [],
  );
  return (
    mapped.sort((a, b) => a.score - b.score || volumeOf(instances[b.at].size) - volumeOf(instances[a.at].size))[0]
      ?.at ?? 0
  );
}
