import type { JSX } from 'preact';
import type { TeamView } from '../../../server/api.ts';
import { points, statusText } from '../../../server/wording.ts';
import { Card } from '../../components/card.tsx';
import { Outcome, useAction } from '../forms.tsx';
import { Badges, Table } from '../parts.tsx';

interface HistoryProps {
  readonly view: TeamView;
  readonly shown: number | undefined;
  readonly choose: (id: number) => void;
  readonly handInAgain: (id: number) => Promise<string>;
}

const MOST_BARS = 30;

export function History({ view, shown, choose, handInAgain }: HistoryProps): JSX.Element {
  const action = useAction();
  return (
    <Card title="Your team's uploads">
      <Chart view={view} />
      <Outcome action={action} />
      <Table title="Uploads" headings={['Upload', 'File', '#Points', 'Hand in']}>
        {view.submissions.map((submission) => {
          const { id, file, member, received, status, total, counts } = submission;
          return (
            <tr key={id} aria-current={id === shown}>
              <th scope="row">
                <button type="button" class="link" aria-label={`Show upload ${id}`} onClick={() => choose(id)}>
                  {id}
                </button>{' '}
                <Badges submission={submission} />
              </th>
              <td>
                {file}
                <div class="muted small">
                  {received?.clock}, by {member}
                </div>
              </td>
              <td class="number">{status === 'done' ? points(total) : statusText(submission)}</td>
              <td>
                {!counts && (
                  <button
                    type="button"
                    aria-label={`Hand in upload ${id} again`}
                    onClick={() => action.start(() => handInAgain(id))}
                  >
                    Again
                  </button>
                )}
              </td>
            </tr>
          );
        })}
      </Table>
    </Card>
  );
}

/** Bars of HTML, so that their labels keep their size on a phone. The table below holds the same figures. */
function Chart({ view: { submissions, course } }: Pick<HistoryProps, 'view'>): JSX.Element {
  const bars = submissions.slice(0, MOST_BARS).reverse();
  const top = Math.max(course.outOf, ...bars.map(({ total }) => total ?? 0));
  return (
    <figure>
      <figcaption class="muted small">
        What each upload would score today, out of {course.outOf}, oldest first. The marked bar counts.
      </figcaption>
      <div class={bars.length > 8 ? 'chart crowded' : 'chart'} role="img" aria-label="A bar of points for each upload">
        {bars.map(({ id, total, counts }) => (
          <div key={id} class={counts ? 'bar counted' : 'bar'} title={`Upload ${id}: ${points(total)}`}>
            <span>{total?.toFixed(1) ?? '…'}</span>
            <div style={{ height: `${(6 * Math.max(0, total ?? 0)) / top}rem` }} />
            <span>{counts ? `✓ ${id}` : id}</span>
          </div>
        ))}
      </div>
    </figure>
  );
}
