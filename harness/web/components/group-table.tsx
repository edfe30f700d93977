import type { JSX } from 'preact';
import { showPoints } from '../../report/figures.ts';
import type { ExplainedGroup } from '../../results/explained-group.ts';
import { t, translate } from '../locale.ts';
import { Table } from './table.tsx';

const INDENT = '\u2003';

/** How a package's groups gave a team its points. Each group stands above those in it. */
export function GroupTable({ groups }: { readonly groups: readonly ExplainedGroup[] }): JSX.Element {
  return (
    <Table
      title={t('groups.title')}
      rows={groups}
      rowKey={({ name }) => name}
      below={({ reason, detail, depth }) => (
        <p class="small muted">
          {INDENT.repeat(depth)}
          {translate(reason ?? detail)}
        </p>
      )}
      columns={[
        { title: t('groups.group'), kind: 'name', cell: ({ name, depth }) => <bdi>{INDENT.repeat(depth) + name}</bdi> },
        { title: t('groups.accepted'), kind: 'number', cell: ({ accepted, cases }) => `${accepted} / ${cases}` },
        { title: t('groups.points'), kind: 'number', cell: pointsText },
      ]}
    />
  );
}

function pointsText({ verdict, points, outOf }: ExplainedGroup): string {
  return `${verdict === null ? '–' : showPoints(points)}${outOf === null ? '' : ` / ${showPoints(outOf)}`}`;
}
