import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { StaffView, SubmissionList, SubmissionSummary } from '../../../server/api.ts';
import { refreshMs } from '../../../server/refresh.ts';
import { points, statusText } from '../../../server/wording.ts';
import { plural } from '../../../support/plural.ts';
import { Card } from '../../components/card.tsx';
import { Badges, Table, Trouble } from '../parts.tsx';
import { useLive } from '../requests.ts';
import { Screen } from '../screen.tsx';
import { Deadlines } from '../student/deadlines.tsx';
import { SubmissionCard } from '../student/submission-card.tsx';
import { Downloads, Exceptions, JudgeAgain, Settings } from './staff-forms.tsx';

interface Chooser {
  readonly choose: (id: number) => void;
}

interface StaffProps {
  readonly view: StaffView;
}

export function StaffPage(): JSX.Element {
  const { data: view, error } = useLive<StaffView>('staff', ({ queue }) => refreshMs(queue));
  const [chosen, choose] = useState<number>();
  if (!view) return <Trouble message={error} />;
  return (
    <Screen title={'Staff'}>
      <Trouble message={error} />
      <div class="columns">
        <div class="stack">
          {view.judgeErrors.length > 0 && <JudgeErrors view={view} choose={choose} />}
          <Card title="Queue">
            <p role="status">
              {view.queueLength === 0 ? 'Nothing is waiting.' : `${plural(view.queueLength, 'upload')} to judge.`}
            </p>
            {view.queue.length > 0 && <Submissions title="Waiting uploads" submissions={view.queue} choose={choose} />}
          </Card>
          {view.changes?.length !== 0 && <Changes view={view} />}
          <Teams view={view} choose={choose} />
          <EveryUpload view={view} choose={choose} />
          {chosen !== undefined && <SubmissionCard id={chosen} focused />}
        </div>
        <div class="stack">
          {view.warnings.length > 0 && (
            <Card title="Warnings">
              {view.warnings.map(({ clock, message }) => (
                <p key={message} class="aside small">
                  <span class="muted">{clock}</span> {message}
                </p>
              ))}
            </Card>
          )}
          <Deadlines course={view.course} />
          <Downloads />
          <Settings view={view} />
          <Exceptions view={view} />
          <JudgeAgain view={view} />
        </div>
      </div>
    </Screen>
  );
}

function UploadLink({ id, choose }: Chooser & { readonly id: number }): JSX.Element {
  return (
    <button type="button" class="link" aria-label={`Show upload ${id}`} onClick={() => choose(id)}>
      {id}
    </button>
  );
}

function JudgeErrors({ view, choose }: StaffProps & Chooser): JSX.Element {
  return (
    <Card title="Runs that could not be judged">
      <p class="banner">
        These ended in judge-error, which is no fault of the teams. Mend the cause, then judge again.
      </p>
      <Table title="Judge errors" headings={['Upload', 'Team', 'Instance', 'Cause']}>
        {view.judgeErrors.map(({ id, team, instance, detail }) => (
          <tr key={`${id} ${instance}`}>
            <th scope="row">
              <UploadLink id={id} choose={choose} />
            </th>
            <td class="name">{team}</td>
            <td>{instance}</td>
            <td>{detail}</td>
          </tr>
        ))}
      </Table>
    </Card>
  );
}

function Changes({ view }: StaffProps): JSX.Element {
  return (
    <Card title="Who moved">
      <p class="muted">
        By the last change of instances, limits or exceptions.{view.changes === null && ' It is not all judged yet.'}
      </p>
      {view.changes && (
        <Table title="Moves" headings={['Team', '#Before', '#After', '#Change']}>
          {view.changes.map(({ team, before, after }) => (
            <tr key={team}>
              <th scope="row">{team}</th>
              <td class="number">{points(before)}</td>
              <td class="number">{points(after)}</td>
              <td class="number">{points((after ?? 0) - (before ?? 0)).replace(/^\d/, '+$&')}</td>
            </tr>
          ))}
        </Table>
      )}
    </Card>
  );
}

function Teams({ view, choose }: StaffProps & Chooser): JSX.Element {
  const absent = view.teams.filter(({ uploads }) => uploads === 0).map(({ team }) => team);
  return (
    <Card title="Teams">
      {absent.length > 0 && <p class="aside">No upload yet: {absent.join(', ')}</p>}
      {view.provisional.map((reason) => (
        <p key={reason} class="aside">
          {reason}
        </p>
      ))}
      <Table title="Standings" headings={['#Rank', 'Team', '#Points', '#Uploads', 'Counted', 'Report', 'Exception']}>
        {view.teams.map(({ team, rank, total, uploads, counted, report, exception }) => (
          <tr key={team}>
            <td class="number">{rank}</td>
            <th scope="row" class="name">
              {team}
            </th>
            <td class="number">{points(total)}</td>
            <td class="number">{uploads}</td>
            <td>{counted === null ? 'none' : <UploadLink id={counted} choose={choose} />}</td>
            <td>{report}</td>
            <td>
              {Object.entries(exception ?? {})
                .map(([key, value]) => `${key}: ${value}`)
                .join(', ')}
            </td>
          </tr>
        ))}
      </Table>
    </Card>
  );
}

function EveryUpload({ view, choose }: StaffProps & Chooser): JSX.Element {
  const [{ team, page }, setFilter] = useState({ team: '', page: 1 });
  const { data } = useLive<SubmissionList>(`submissions?team=${encodeURIComponent(team)}&page=${page}`);
  const turn = (by: number): void => setFilter({ team, page: Math.max(1, Math.min(data?.pages ?? page, page + by)) });
  return (
    <Card title="Every upload">
      <div class="controls">
        <label>
          Uploads of
          <select value={team} onChange={({ currentTarget }) => setFilter({ team: currentTarget.value, page: 1 })}>
            <option value="">all teams</option>
            {view.teams.map(({ team }) => (
              <option key={team}>{team}</option>
            ))}
          </select>
        </label>
        {(page > 1 || (data?.pages ?? 2) > 1) && (
          <p>
            <button type="button" onClick={() => turn(-1)}>
              Newer
            </button>{' '}
            Page {page} of {data?.pages}{' '}
            <button type="button" onClick={() => turn(1)}>
              Older
            </button>
          </p>
        )}
      </div>
      <Submissions title="Uploads" submissions={data?.submissions ?? []} choose={choose} />
    </Card>
  );
}

interface SubmissionsProps extends Chooser {
  readonly title: string;
  readonly submissions: readonly SubmissionSummary[];
}

function Submissions({ title, submissions, choose }: SubmissionsProps): JSX.Element {
  return (
    <Table title={title} headings={['Upload', 'Team', 'File', '#Points']}>
      {submissions.map((submission) => (
        <tr key={submission.id}>
          <th scope="row">
            <UploadLink id={submission.id} choose={choose} /> <Badges submission={submission} />
          </th>
          <td class="name">{submission.team}</td>
          <td>
            {submission.file}
            <div class="muted small">{submission.received?.clock}</div>
          </td>
          <td class="number">{submission.status === 'done' ? points(submission.total) : statusText(submission)}</td>
        </tr>
      ))}
    </Table>
  );
}
