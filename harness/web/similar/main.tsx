// The file that works offline: a list of pairs, and each of them at `#1`, `#2` and so on.
import { type JSX, render } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Pair, PairsPage } from '../../similar/api.ts';
import { Aside } from '../components/notices.tsx';
import { loadLocale, t, translate, useLocale } from '../locale.ts';
import { LocaleSwitch } from '../locale-switch.tsx';
import { PairList } from './pair-list.tsx';
import { PairView } from './pair-view.tsx';

function Pairs({ page }: { readonly page: PairsPage }): JSX.Element {
  useLocale();
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    addEventListener('hashchange', () => {
      setHash(location.hash);
      scrollTo(0, 0);
    });
  }, []);
  const { title, pairs, notes } = page;
  const pair = pairs.length === 1 ? pairs[0] : pairs[Number(hash.slice(1)) - 1];
  const linkOf = (listed: Pair): string => `#${(pairs as readonly Pair[]).indexOf(listed) + 1}`;
  return (
    <>
      <div class="card-head">
        <h1>{pair ? t('similar.pair', { a: pair.a, b: pair.b }) : `${t('similar.title')} · ${title}`}</h1>
        <p>
          {pair && pairs.length > 1 && <a href="#all">{t('similar.all-pairs')}</a>} <LocaleSwitch />
        </p>
      </div>
      {pair && notes.map((note) => <Aside key={note.code}>{translate(note)}</Aside>)}
      {pair ? <PairView pair={pair} /> : <PairList ranking={page} linkOf={linkOf} />}
    </>
  );
}

const page: PairsPage = JSON.parse(document.getElementById('data')?.textContent ?? '');
void loadLocale().then(() => render(<Pairs page={page} />, document.getElementsByTagName('main')[0]));
