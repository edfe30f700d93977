import type { JSX } from 'preact';
import type { SideBySide, SimilarView } from '../../../similar/api.ts';
import { t } from '../../locale.ts';
import { PairList } from '../../similar/pair-list.tsx';
import { PairView } from '../../similar/pair-view.tsx';
import { NEVER, useLive } from '../requests.ts';
import { goTo, linkTo, type PageProps } from '../router.ts';
import { Loaded, Screen } from '../screen.tsx';
import { TeamLink } from './links.tsx';

export function SimilarPage({ query }: PageProps): JSX.Element {
  const team = query.get('team') ?? '';
  const live = useLive<SimilarView>(`similar?${new URLSearchParams({ team })}`, NEVER);
  const picker = (names: readonly string[]): JSX.Element => (
    <label>
      {t('similar.of-team')}{' '}
      <select value={team} onChange={({ currentTarget }) => goTo(linkTo(['similar'], { team: currentTarget.value }))}>
        <option value="">{t('similar.any-team')}</option>
        {names.map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
  return (
    <Screen title={t('similar.title')}>
      <Loaded live={live}>
        {(view) => (
          <PairList ranking={view} linkOf={({ a, b }) => linkTo(['similar', a, b])} actions={picker(view.names)} />
        )}
      </Loaded>
    </Screen>
  );
}

export function PairPage({ params: { a, b } }: PageProps): JSX.Element {
  const query = new URLSearchParams({ a, b });
  const live = useLive<SideBySide>(`similar/pair?${query}`, NEVER);
  const actions = live.data && (
    <p class="controls">
      <TeamLink team={a} />
      <TeamLink team={b} />
      <a href={`api/similar/pair.html?${query}`}>{t('similar.save')}</a>
    </p>
  );
  return (
    <Screen title={t('similar.pair', { a, b })} actions={actions}>
      <Loaded live={live}>{(pair) => <PairView pair={pair} />}</Loaded>
    </Screen>
  );
}
