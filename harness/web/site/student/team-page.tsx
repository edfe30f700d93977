import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Acknowledgement, PaperView, TeamView } from '../../../server/api.ts';
import { refreshMs } from '../../../server/refresh.ts';
import { plural } from '../../../support/plural.ts';
import { Card } from '../../components/card.tsx';
import { Trouble } from '../parts.tsx';
import { ask, useLive } from '../requests.ts';
import { Screen } from '../screen.tsx';
import { Deadlines } from './deadlines.tsx';
import { DropZone } from './drop-zone.tsx';
import { History } from './history.tsx';
import { Leaderboard } from './leaderboard.tsx';
import { SubmissionCard } from './submission-card.tsx';

export function TeamPage(): JSX.Element {
  const { data, error } = useLive<TeamView>('team', ({ submissions }) => refreshMs(submissions));
  // Undefined follows the newest.
  const [chosen, choose] = useState<number>();
  if (!data) return <Trouble message={error} />;
  const { course, submissions } = data;
  const shown = chosen ?? submissions.at(0)?.id;
  const isOpen = course.deadline === null || course.now <= course.deadline.at;
  const handIn = async (route: string, form?: FormData): Promise<string> => {
    const { id, late } = await ask<Acknowledgement>(route, 'POST', form);
    choose(undefined);
    return `Received as upload ${id}${late ? ', after the deadline' : ''}.`;
  };
  return (
    <Screen title={data.team}>
      <Trouble message={error} />
      <div class="columns">
        <div class="stack">
          <Card title="Hand in your program">
            <DropZone
              label="Drop a source file or an archive here, or choose one"
              hint="The last upload by any member counts for the whole team, even if an earlier one was better."
              mostMiB={course.mostUploadMiB}
              send={(form) => handIn('submissions', form)}
            />
          </Card>
          {shown !== undefined && (
            <SubmissionCard
              id={shown}
              focused={chosen !== undefined}
              advice={isOpen ? 'Hand that one in again to make it count.' : ''}
            />
          )}
          {submissions.length > 0 && (
            <History
              view={data}
              shown={shown}
              choose={choose}
              handInAgain={(id) => handIn(`submissions/${id}/again`)}
            />
          )}
        </div>
        <div class="stack">
          <Deadlines course={course} exception={data.exception} />
          <Leaderboard course={course} team={data.team} />
          <Report view={data} />
        </div>
      </div>
    </Screen>
  );
}

function Report({ view: { course, reports } }: { readonly view: TeamView }): JSX.Element {
  const shown = [reports.find(({ late }) => !late), reports[0]?.late ? reports[0] : undefined].filter(
    (report) => report !== undefined,
  );
  return (
    <Card title="Report">
      <DropZone
        label="Drop your report, or choose it"
        hint={`A PDF of at most ${course.mostReportPages} A4 pages. It replaces your team's last one.`}
        mostMiB={course.mostReportMiB}
        send={async (form) => `Received ${(await ask<PaperView>('reports', 'POST', form)).file}.`}
      />
      {shown.length === 0 && <p class="muted">Your team has not handed in a report.</p>}
      {shown.map(({ file, pages, member, received, late, notes }) => (
        <p key={received.at}>
          <strong>{file}</strong>, {plural(pages, 'page')}, from {member} at {received.clock}{' '}
          {late && <span class="badge failed">late</span>} {notes.join(' ')}
        </p>
      ))}
    </Card>
  );
}
