import type { JSX } from 'preact';
import type { Change } from '../../../results/api.ts';
import type { PersonChange } from '../../../server/shared/staff-api.ts';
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

interface MovedPeopleProps {
  readonly people: readonly PersonChange[];
  readonly hasPoints: boolean;
}

/** The students who are added, removed or moved, with the points of their team before and after. */
export function MovedPeople({ people, hasPoints }: MovedPeopleProps): JSX.Element {
  return (
    <Table
      title={t('staff.people')}
      rows={people}
      rowKey={({ id }) => id}
      columns={[
        {
          title: t('preview.person'),
          kind: 'name',
          cell: (person) => (
            <>
              <bdi>{person.name ? `${person.name} (${person.id})` : person.id}</bdi>
              <div class="muted small">{moveText(person)}</div>
            </>
          ),
        },
        hasPoints && { title: t('moved.before'), kind: 'number', cell: ({ before }) => points(before) },
        hasPoints && { title: t('moved.after'), kind: 'number', cell: ({ after }) => points(after) },
      ]}
    />
  );
}

function moveText(person: PersonChange): string {
  const [from, to] = [person.from, person.to].map((team) => team ?? t('people.no-team'));
  if (person.from === undefined) return t('preview.person-added', { to });
  return person.to === undefined ? t('preview.person-removed', { from }) : `${from} → ${to}`;
}
