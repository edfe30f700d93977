import type { JSX } from 'preact';
import type { CourseView, Moment } from '../../../server/shared/api.ts';
import { Card } from '../../components/card.tsx';
import { t } from '../../locale.ts';
import { useSession } from '../session.ts';
import { clockText, timeLeft, useServerTime } from './clock.ts';

export function Deadlines({ course }: { readonly course: CourseView }): JSX.Element {
  const now = useServerTime(course);
  const { hasReport } = useSession();
  const row = (name: string, deadline: Moment | null): JSX.Element => (
    <div>
      <dt>{name}</dt>
      <dd>
        {deadline ? clockText(deadline) : t('home.no-deadline')}
        {deadline && <div class="muted small">{timeLeft(deadline, now)}</div>}
      </dd>
    </div>
  );
  return (
    <Card title={t('home.deadlines')}>
      <dl class="facts">
        {row(t('home.program'), course.deadline)}
        {hasReport && row(t('paper.title'), course.reportDeadline)}
      </dl>
      <p class="muted small">{t('time.zone', { zone: course.timezone })}</p>
    </Card>
  );
}
