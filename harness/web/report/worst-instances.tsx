import type { JSX } from 'preact';
import { verdictText } from '../../messages/shown-verdict.ts';
import { showDecimal } from '../../support/decimal.ts';
import { percent } from '../../support/numbers.ts';
import { Table } from '../components/table.tsx';
import { t, translate } from '../locale.ts';
import { gapsToKnown } from './chart-points.ts';
import type { ControlProps } from './selection.ts';

const LISTED = 5;

/** The selected team's largest gaps, among the instances at these positions. */
export function WorstInstances({
  data,
  selection,
  select,
  among,
}: ControlProps & { readonly among: readonly number[] }): JSX.Element | null {
  const { team } = selection;
  const { name, runs } = data.teams[team];
  const gaps = gapsToKnown(data, team);
  const worst = among
    .filter((at) => runs[at] !== null && gaps[at] > 0)
    .sort((a, b) => gaps[b] - gaps[a])
    .slice(0, LISTED);
  if (worst.length === 0) return null;
  const shown = (value: string | null | undefined): string | undefined =>
    value == null ? undefined : showDecimal(value);
  return (
    <div id="worst">
      <h3>{t('charts.loses-most', { team: name })}</h3>
      <Table
        title={t('charts.worst')}
        rows={worst}
        rowKey={(at) => at}
        columns={[
          {
            title: t('runs.instance'),
            kind: 'name',
            cell: (instance) => (
              <button type="button" class="bare" onClick={() => select({ team, instance }, true)}>
                {data.instances[instance].name}
              </button>
            ),
          },
          {
            title: t('charts.own-value', { value: data.words.value }),
            kind: 'number',
            cell: (at) => shown(runs[at]?.value) ?? translate(verdictText(runs[at]?.verdict)),
          },
          {
            title: t('charts.best-known-column'),
            kind: 'number',
            cell: (at) => shown(data.instances[at].bestKnown) ?? t('join.none'),
          },
          { title: t('report.gap'), kind: 'number', cell: (at) => percent(gaps[at]) },
        ]}
      />
    </div>
  );
}
