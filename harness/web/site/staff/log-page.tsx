import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { LogEntry, LogView } from '../../../server/shared/staff-api.ts';
import { Aside } from '../../components/notices.tsx';
import { t } from '../../locale.ts';
import { useLive } from '../requests.ts';
import { linkTo, type PageProps } from '../router.ts';
import { Loaded, Screen } from '../screen.tsx';
import { clockText } from '../student/clock.ts';
import { detailsOf, headlineOf, teamsIn } from './log-words.ts';
import { Moved } from './moved.tsx';
import { useSearch } from './search.tsx';

const PAGE_LENGTH = 50;
/** A longer list of who moved starts out folded. */
const MOST_UNFOLDED = 5;

export function LogPage({ query }: PageProps): JSX.Element {
  const live = useLive<LogView>('log');
  const { box, matches } = useSearch(t('log.search'));
  const [length, setLength] = useState(PAGE_LENGTH);
  const team = query.get('team');
  const isShown = (entry: LogEntry): boolean =>
    (team === null || teamsIn(entry).includes(team)) &&
    matches(entry.by, entry.name, headlineOf(entry), ...detailsOf(entry));
  return (
    <Screen title={t('staff.log')} actions={box}>
      <Loaded live={live}>
        {({ log }) => {
          const entries = log.filter(isShown).reverse();
          return (
            <section>
              {team !== null && (
                <Aside>
                  {t('log.only-team', { team })} <a href={linkTo(['log'])}>{t('staff.show-all')}</a>
                </Aside>
              )}
              {entries.length === 0 && <p>{log.length === 0 ? t('log.empty') : t('staff.no-match')}</p>}
              <ol class="log">
                {entries.slice(0, length).map((entry) => (
                  <Entry key={entry.number} entry={entry} />
                ))}
              </ol>
              {entries.length > length && (
                <button type="button" onClick={() => setLength(length + PAGE_LENGTH)}>
                  {t('staff.older')}
                </button>
              )}
            </section>
          );
        }}
      </Loaded>
    </Screen>
  );
}

function Entry({ entry }: { readonly entry: LogEntry }): JSX.Element {
  const { name, moved, movedWith = [] } = entry;
  const isStart = entry.kind === 'amendment' && entry.action === 'start';
  return (
    <li>
      <p class="muted small">
        {clockText(entry)}{' '}
        {!isStart && (
          <strong>
            <bdi>{name}</bdi>
          </strong>
        )}
      </p>
      <div>
        <p>
          <strong>{headlineOf(entry)}</strong>
        </p>
        {detailsOf(entry).map((line) => (
          <p key={line}>{line}</p>
        ))}
        {moved === null && <p class="muted">{t('moved.not-yet')}</p>}
        {moved?.length === 0 && <p class="muted">{t('moved.nobody')}</p>}
        {moved && moved.length > 0 && (
          <details open={moved.length <= MOST_UNFOLDED}>
            <summary>{t('moved.count', { count: moved.length })}</summary>
            <Moved changes={moved} />
          </details>
        )}
        {movedWith.length > 0 && <p class="muted small">{t('moved.with-others', { count: movedWith.length })}</p>}
      </div>
    </li>
  );
}
