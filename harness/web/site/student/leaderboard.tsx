import type { JSX } from 'preact';
import type { CourseView, StandingView } from '../../../server/api.ts';
import { decimalsFor } from '../../../support/numbers.ts';
import { Card } from '../../components/card.tsx';
import { Table } from '../parts.tsx';
import { useLive } from '../requests.ts';

interface LeaderboardProps {
  readonly course: CourseView;
  readonly team: string;
}

export function Leaderboard({ course, team }: LeaderboardProps): JSX.Element {
  return (
    <Card title="Leaderboard">
      {course.frozen && <p class="aside">Frozen at {course.frozen.clock}. Later uploads still count for your grade.</p>}
      {course.leaderboard === 'hidden' ? <p>Staff have hidden it.</p> : <Standings course={course} team={team} />}
      {course.provisional && course.leaderboard !== 'hidden' && (
        <p class="aside">Provisional: some uploads are still being judged, and a run scores nothing until it is.</p>
      )}
    </Card>
  );
}

function Standings({ course, team }: LeaderboardProps): JSX.Element {
  const standings = useLive<{ standings: StandingView[] }>('standings').data?.standings ?? [];
  const decimals = decimalsFor(standings);
  return (
    <Table title="Standings" headings={['#Rank', 'Team', `#Points of ${course.outOf}`]}>
      {standings.map((standing) => (
        <tr key={standing.team} aria-current={standing.team === team}>
          <td class="number">{standing.rank}</td>
          <th scope="row">{standing.team}</th>
          <td class="number">{standing.total.toFixed(decimals)}</td>
        </tr>
      ))}
    </Table>
  );
}
