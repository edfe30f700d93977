import type { ComponentChildren, JSX } from 'preact';
import type { Pair, Ranking } from '../../similar/api.ts';
import { conclusionOf, percent, planCount, remarksOn } from '../../similar/wording.ts';
import { Card } from '../components/card.tsx';
import { Aside, Badge } from '../components/notices.tsx';
import { Table } from '../components/table.tsx';
import { t, translate } from '../locale.ts';

interface PairListProps {
  readonly ranking: Ranking;
  readonly linkOf: (pair: Pair) => string;
  readonly actions?: ComponentChildren;
}

const TONES = { strong: 'failed', some: 'strong', weak: 'plain' } as const;

export function PairList({ ranking, linkOf, actions }: PairListProps): JSX.Element {
  const { pairs, more, teams, uploads, notes } = ranking;
  return (
    <Card title={t('similar.pairs')} actions={actions}>
      <p>
        {t('similar.summary', { teams, uploads })} {translate(conclusionOf(ranking))}
      </p>
      {notes.map((note) => (
        <Aside key={note.code}>{translate(note)}</Aside>
      ))}
      {pairs.length > 0 && (
        <Table<Pair>
          title={t('similar.pairs')}
          rows={pairs}
          rowKey={linkOf}
          columns={[
            {
              title: t('similar.teams'),
              kind: 'name',
              cell: (pair) => <a href={linkOf(pair)}>{t('similar.pair', { a: pair.a, b: pair.b })}</a>,
            },
            { title: t('similar.evidence'), cell: (pair) => <Evidence pair={pair} /> },
            { title: t('similar.source'), kind: 'number', wideOnly: true, cell: ({ source }) => percent(source) },
            { title: t('similar.plans'), kind: 'number', wideOnly: true, cell: (pair) => translate(planCount(pair)) },
            {
              title: t('similar.first'),
              wideOnly: true,
              cell: ({ source, level }) => level !== 'weak' && <bdi>{source?.first}</bdi>,
            },
          ]}
          below={(pair) => remarksOn(pair).length > 0 && <span class="muted small">{remarksText(pair)}</span>}
        />
      )}
      {more > 0 && <p class="muted">{t('similar.more', { count: more })}</p>}
    </Card>
  );
}

export function Evidence({ pair: { level, score } }: { readonly pair: Pair }): JSX.Element {
  return (
    <Badge tone={TONES[level]}>
      {score.toFixed(2)} {t(`similar.level.${level}`)}
    </Badge>
  );
}

export function remarksText(pair: Pair): string {
  return remarksOn(pair).map(translate).join(' · ');
}
