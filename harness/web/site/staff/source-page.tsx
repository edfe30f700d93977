import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { SourceFile, SourceView } from '../../../server/shared/staff-api.ts';
import { Card } from '../../components/card.tsx';
import { t } from '../../locale.ts';
import { NEVER, useLive } from '../requests.ts';
import { goTo, linkTo, type PageProps } from '../router.ts';
import { Loaded, Screen } from '../screen.tsx';
import { differencesBetween, type Line, linesOf } from './differences.ts';
import { TeamLink } from './links.tsx';

const MARKS = { same: '', added: '+', removed: '−', gap: '⋯' };

export function SourcePage({ params, query }: PageProps): JSX.Element {
  const id = Number(params.id);
  const against = Number(query.get('against'));
  const live = useLive<SourceView>(`submissions/${id}/source`, NEVER);
  return (
    <Screen title={t('source.title', { id })}>
      <Loaded live={live}>
        {({ team, files, others }) => (
          <>
            <div class="controls spread">
              <p class="controls">
                {team !== null && <TeamLink team={team} />}
                <a href={linkTo(['uploads', id])}>{t('upload.results')}</a>
                <a href={`api/submissions/${id}/file`}>{t('download.title')}</a>
              </p>
              {others.length > 0 && (
                <label>
                  {t('source.compare')}{' '}
                  <select
                    value={against}
                    onChange={({ currentTarget }) =>
                      goTo(linkTo(['uploads', id, 'source'], { against: Number(currentTarget.value) }))
                    }
                  >
                    <option value={0}>{t('value.none')}</option>
                    {others.map((other) => (
                      <option key={other} value={other}>
                        {t('upload.title', { id: other })}
                      </option>
                    ))}
                  </select>
                </label>
              )}
            </div>
            {against > 0 ? (
              <Differences id={id} files={files} against={against} />
            ) : (
              files.map(({ path, text }) => (
                <File key={path} path={path} lines={text === null ? null : linesOf(text)} />
              ))
            )}
          </>
        )}
      </Loaded>
    </Screen>
  );
}

function Differences({
  id,
  files,
  against,
}: {
  readonly id: number;
  readonly files: readonly SourceFile[];
  readonly against: number;
}): JSX.Element {
  const live = useLive<SourceView>(`submissions/${against}/source`, NEVER);
  const differences = useMemo(() => differencesBetween(live.data?.files ?? files, files), [live.data, files]);
  return (
    <Loaded live={live}>
      {() => (
        <>
          <p role="status">{differences.length === 0 ? t('source.same') : t('source.key', { id, against })}</p>
          {differences.map(({ path, lines }) => (
            <File key={path} path={path} lines={lines} isDifference />
          ))}
        </>
      )}
    </Loaded>
  );
}

interface FileProps {
  readonly path: string;
  readonly lines: readonly Line[] | null;
  readonly isDifference?: boolean;
}

/** The numbers are drawn by the style sheet, so that copying some lines does not take them along. */
function File({ path, lines, isDifference }: FileProps): JSX.Element {
  return (
    <Card title={path}>
      {lines === null && <p class="muted">{t('source.not-shown')}</p>}
      <div class="source" translate={false}>
        {lines?.map(({ kind, text, before, after }, at) => (
          <div key={at} class={kind}>
            {isDifference && <span data-number={before ?? ''} />}
            <span data-number={after ?? ''} />
            {isDifference && <span data-number={MARKS[kind]} />}
            <code>{text}</code>
          </div>
        ))}
      </div>
    </Card>
  );
}
