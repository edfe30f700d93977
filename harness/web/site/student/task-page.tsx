import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { AssignmentView, LanguageView } from '../../../server/shared/task-api.ts';
import { Card } from '../../components/card.tsx';
import { currentLocale, t, translate } from '../../locale.ts';
import { NEVER, useLive } from '../requests.ts';
import type { PageProps } from '../router.ts';
import { Loaded, Screen } from '../screen.tsx';
import { OtherDeliveries } from './deliveries.tsx';
import { Statement } from './statement.tsx';

interface Props {
  readonly task: AssignmentView;
}

/** Staff may correct the statement, or change a limit. */
const REFRESH_MS = 60_000;
const FIRST_SAMPLES = 6;

/** For students and for staff. */
export function TaskPage({ query }: PageProps): JSX.Element {
  const language = encodeURIComponent(query.get('lang') ?? currentLocale());
  const live = useLive<AssignmentView>(`assignment?lang=${language}`, () => REFRESH_MS);
  return (
    <Screen title={t('task.title')}>
      <OtherDeliveries />
      <Loaded live={live}>
        {(task) => (
          <div class="columns task">
            <div class="stack">
              <Statement task={task} />
              <Card title={t('task.scoring')}>
                <ul class="sentences">
                  {task.scoring.map(translate).map((sentence) => (
                    <li key={sentence}>{sentence}</li>
                  ))}
                </ul>
              </Card>
            </div>
            <div class="stack">
              {(task.starter || task.samplesZip) && <Files task={task} />}
              <Limits task={task} />
              {task.runsPrograms && <Languages />}
            </div>
          </div>
        )}
      </Loaded>
    </Screen>
  );
}

function Files({ task: { starter, starterFile, samples, samplesZip } }: Props): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? samples : samples.slice(0, FIRST_SAMPLES);
  return (
    <Card id="files" title={t('task.files')}>
      {starter && (
        <>
          <h3>{t('task.starter')}</h3>
          <Download url={starter}>{starterFile}</Download>
        </>
      )}
      {samplesZip && (
        <>
          <h3>{t('task.samples')}</h3>
          <ul class="files">
            <li>
              <Download url={samplesZip}>{t('task.all-samples', { count: samples.length })}</Download>
            </li>
            {shown.map(({ name, file, url, answerUrl }) => (
              <li key={name} class="links">
                <Download url={url}>{file}</Download>
                {answerUrl && <Download url={answerUrl}>{t('task.sample-answer')}</Download>}
              </li>
            ))}
          </ul>
          {shown.length < samples.length && (
            <button type="button" onClick={() => setShowsAll(true)}>
              {t('task.more-samples', { count: samples.length })}
            </button>
          )}
        </>
      )}
    </Card>
  );
}

/** The API's paths start at the root, and the page's are relative, so that a proxy may serve it under any path. */
function Download({ url, children }: { readonly url: string; readonly children: ComponentChildren }): JSX.Element {
  return (
    <a href={`.${url}`} download>
      <bdi>{children}</bdi>
    </a>
  );
}

function Limits({ task: { limits, runsPrograms } }: Props): JSX.Element {
  const rows = [
    runsPrograms && [t('task.cpu'), t('time.seconds', { seconds: limits.timeLimit })],
    runsPrograms && [t('runs.memory'), `${limits.memoryLimit} MiB`],
    [t('runs.output'), `${limits.outputLimit} MiB`],
    [t('task.upload-size'), `${limits.uploadMiB} MiB`],
    limits.interval > 0 && [t('task.interval'), t('time.seconds', { seconds: limits.interval })],
  ].filter((row) => row !== false);
  return (
    <Card title={t('task.limits')}>
      <dl class="facts">
        {rows.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}

function Languages(): JSX.Element {
  const live = useLive<{ languages: LanguageView[] }>('assignment/languages', NEVER);
  return (
    <Card title={t('task.languages')}>
      <Loaded live={live}>
        {({ languages }) => (
          <ul class="languages">
            {languages.map(({ name, extensions, version, command }) => (
              <li key={name}>
                <strong>{name}</strong> <span class="muted small">{extensions.join(' ')}</span>
                <div class="muted small">{version}</div>
                {command && <code>{command}</code>}
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
