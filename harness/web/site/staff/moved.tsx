import type { JSX } from 'preact';
import type { Change } from '../../../results/api.ts';
import { points } from '../../../server/shared/wording.ts';
import { Table } from '../../components/table.tsx';
import { t } from '../../locale.ts';

/** The teams whose totals change, the largest change first. */
export function Moved({ changes }: { readonly changes: readonly Change[] }): JSX.Element {
  const difference = ({ before, after }: Change): number => (after ?? 0) - (before ?? 0);
  return (
    <Table
      title={t('moved.title')}
      rows={changes.toSorted((a, b) => Math.abs(difference(b)) - Math.abs(difference(a)))}
      rowKey={({ team }) => team}
      columns={[
        { title: t('board.team'), kind: 'name', cell: ({ team }) => <bdi>{team}</bdi> },
        { title: t('moved.before'), kind: 'number', cell: ({ before }) => points(before) },
        { title: t('moved.after'), kind: 'number', cell: ({ after }) => points(after) },
        {
          title: t('moved.change'),
          kind: 'number',
          cell: (change) => <strong>{points(difference(change)).replace(/^\d/, '+$&').replace('-', '−')}</strong>,
        },
      ]}
    />
  );
}
