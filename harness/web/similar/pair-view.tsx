import type { JSX } from 'preact';
import type { SharedPlan, SideBySide } from '../../similar/api.ts';
import { percent, planCount } from '../../similar/wording.ts';
import { showDecimal } from '../../support/decimal.ts';
import { Card } from '../components/card.tsx';
import { Figure, Figures } from '../components/figures.tsx';
import { Aside } from '../components/notices.tsx';
import { Table } from '../components/table.tsx';
import { t, translate } from '../locale.ts';
import { Evidence, remarksText } from './pair-list.tsx';
import { SourcePanes } from './source-panes.tsx';

/** All the evidence on one pair. */
export function PairView({ pair }: { readonly pair: SideBySide }): JSX.Element {
  const { source, behaviour, files } = pair;
  return (
    <>
      <section>
        <Figures>
          <Figure name={t('similar.evidence')} value={<Evidence pair={pair} />} />
          <Figure name={t('similar.source')} value={percent(source)} />
          <Figure name={t('similar.plans')} value={translate(planCount(pair))} />
          {source?.first && <Figure name={t('similar.first')} value={<bdi>{source.first}</bdi>} />}
        </Figures>
        <Aside>{remarksText(pair)}</Aside>
        <p class="muted">{t('similar.caution')}</p>
      </section>
      {files.a.length + files.b.length > 0 && <SourcePanes key={`${pair.a}\n${pair.b}`} pair={pair} />}
      {behaviour && (
        <Card title={t('similar.plans')}>
          <p class="muted">{t('similar.plans-hint')}</p>
          <Table<SharedPlan>
            title={t('similar.plans')}
            rows={behaviour.plans}
            rowKey={({ instance }) => instance}
            columns={[
              { title: t('similar.instance'), kind: 'name', cell: ({ instance }) => instance },
              { title: t('similar.value'), kind: 'number', cell: ({ value }) => showDecimal(value) },
              { title: t('similar.best'), kind: 'number', cell: ({ best }) => showDecimal(best) },
              { title: t('similar.given-by'), kind: 'number', cell: ({ teams }) => teams },
            ]}
          />
        </Card>
      )}
    </>
  );
}
