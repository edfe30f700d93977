import type { JSX } from 'preact';
import { hasCode } from '../../../messages/message.ts';
import { showPoints } from '../../../report/figures.ts';
import type { RunView, SubmissionView, TeamView } from '../../../server/shared/api.ts';
import { points } from '../../../server/shared/wording.ts';
import { Card } from '../../components/card.tsx';
import { Figure, Figures } from '../../components/figures.tsx';
import { Aside } from '../../components/notices.tsx';
import { t, translate } from '../../locale.ts';
import { linkTo } from '../router.ts';
import { useSession } from '../session.ts';
import { AnswersCard } from './answers-card.tsx';
import { timeLeft, useServerTime } from './clock.ts';
import { Deadlines } from './deadlines.tsx';
import { HandInCard } from './hand-in.tsx';
import { FirstFailures, VerdictCounts } from './run-table.tsx';
import { TeamScreen } from './team-screen.tsx';
import { UploadSummary } from './upload-summary.tsx';

interface Props {
  readonly view: TeamView;
}

export function HomePage(): JSX.Element {
  return (
    <TeamScreen title={t('home.title')} sendsTo="submissions">
      {(view) => (
        <>
          <AtAGlance view={view} />
          <div class="columns">
            <div class="stack">
              <HandInCard view={view} />
              {view.newest && <LatestUpload view={view} upload={view.newest} />}
              {view.uploading.counts !== 'last' && <AnswersCard view={view} />}
            </div>
            <div class="stack">
              <Deadlines course={view.course} />
              <Team view={view} />
            </div>
          </div>
        </>
      )}
    </TeamScreen>
  );
}

function AtAGlance({ view }: Props): JSX.Element {
  const { course, standing, submissions, uploading } = view;
  const now = useServerTime(course);
  const counted = uploading.counts === 'last' ? submissions.find(({ counts }) => counts) : undefined;
  // A frozen board holds an old total, and the upload that counts a fresh one.
  const total = uploading.counts !== 'last' ? (standing?.total ?? null) : counted ? counted.total : 0;
  if (submissions.length === 0) {
    return (
      <section class="links">
        {t('home.first-steps')}
        <a href={linkTo(['task'])}>{t('home.read-task')}</a>
      </section>
    );
  }
  return (
    <section class="glance">
      <Figures>
        <Figure name={t('board.points-of', { outOf: showPoints(course.outOf) })} value={points(total)} />
        {standing && (
          <Figure
            name={t(course.leaderboard === 'frozen' ? 'home.frozen-rank' : 'home.rank')}
            value={<a href={linkTo(['leaderboard'])}>{t('home.rank-of', standing)}</a>}
          />
        )}
        {uploading.counts === 'last' && (
          <Figure
            name={t('home.counted')}
            value={
              counted ? (
                <a href={linkTo(['uploads', counted.id])}>{t('upload.title', counted)}</a>
              ) : (
                t('home.none-counted')
              )
            }
          />
        )}
        {course.deadline && <Figure name={t('home.deadline')} value={timeLeft(course.deadline, now)} />}
      </Figures>
    </section>
  );
}

function LatestUpload({ view, upload }: Props & { readonly upload: SubmissionView }): JSX.Element {
  const { id } = upload;
  const runs = upload.runs.filter(wasAttempted);
  return (
    <Card title={t('home.latest', { id })} actions={<a href={linkTo(['uploads', id])}>{t('home.details')}</a>}>
      <UploadSummary upload={upload} team={view} />
      <VerdictCounts runs={runs} />
      <FirstFailures upload={{ ...upload, runs }} />
    </Card>
  );
}

/** An upload of answers need not hold one for every instance. */
function wasAttempted({ reason }: RunView): boolean {
  return !hasCode(reason, 'answers.missing', 'secret.no-answer');
}

function Team({ view }: Props): JSX.Element {
  const { hasReport } = useSession();
  return (
    <Card title={t('home.your-team')}>
      <dl class="facts">
        <div>
          <dt>{t('board.team')}</dt>
          <dd>
            <bdi>{view.team}</bdi>
          </dd>
        </div>
        <div>
          <dt>{t('home.members')}</dt>
          <dd>{t('join.list', { items: view.members })}</dd>
        </div>
        {hasReport && (
          <div>
            <dt>{t('paper.title')}</dt>
            <dd>
              <a href={linkTo(['report'])}>{paperStatus(view)}</a>
            </dd>
          </div>
        )}
      </dl>
      <Aside>{translate(view.decision)}</Aside>
    </Card>
  );
}

function paperStatus({ reports }: TeamView): string {
  if (reports.length === 0) return t('paper.missing');
  return t(reports.every(({ late }) => late) ? 'upload.late-badge' : 'paper.handed-in');
}
