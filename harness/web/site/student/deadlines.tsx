import type { JSX } from 'preact';
import type { CourseView, Moment } from '../../../server/api.ts';
import { plural } from '../../../support/plural.ts';
import { Card } from '../../components/card.tsx';

interface DeadlinesProps {
  readonly course: CourseView;
  readonly exception?: string;
}

export function Deadlines({ course, exception }: DeadlinesProps): JSX.Element {
  const due = (deadline: Moment | null): JSX.Element | string =>
    deadline === null ? (
      'no deadline'
    ) : (
      <>
        {deadline.clock}
        <div class="muted small">{timeLeft(Date.parse(deadline.at) - Date.parse(course.now))}</div>
      </>
    );
  return (
    <Card title="Deadlines and limits">
      <dl>
        <dt>Program</dt>
        <dd>{due(course.deadline)}</dd>
        <dt>Report</dt>
        <dd>{due(course.reportDeadline)}</dd>
        <dt>Time zone</dt>
        <dd>{course.timezone}</dd>
        <dt>Each run</dt>
        <dd>
          {course.timeLimit} s of CPU, {course.memoryLimit} MiB
        </dd>
        {course.interval > 0 && (
          <>
            <dt>Uploads</dt>
            <dd>at least {course.interval} s apart</dd>
          </>
        )}
      </dl>
      {exception && <p class="aside">{exception}</p>}
    </Card>
  );
}

function timeLeft(ms: number): string {
  const minutes = Math.floor(ms / 60_000);
  if (ms < 0) return 'passed';
  if (minutes < 1) return 'in under a minute';
  if (minutes < 120) return `in ${plural(minutes, 'minute')}`;
  return `in ${minutes < 48 * 60 ? plural(Math.floor(minutes / 60), 'hour') : plural(Math.floor(minutes / 1440), 'day')}`;
}
