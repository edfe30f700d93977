import type { JSX } from 'preact';
import { refreshMs } from '../../../server/shared/refresh.ts';
import type { TeamDetails } from '../../../server/shared/staff-api.ts';
import { points } from '../../../server/shared/wording.ts';
import { Card } from '../../components/card.tsx';
import { Figure, Figures } from '../../components/figures.tsx';
import { Aside, Badge } from '../../components/notices.tsx';
import { t, translate } from '../../locale.ts';
import { Field } from '../forms.tsx';
import { useLive } from '../requests.ts';
import { goTo, linkTo, type PageProps } from '../router.ts';
import { Loaded, Screen } from '../screen.tsx';
import { clockText } from '../student/clock.ts';
import { UsageFigures } from '../usage.tsx';
import { type EditField, EditForm } from './edit-form.tsx';
import { PreviewedForm } from './previewed-form.tsx';
import { OpenFindings } from './review-page.tsx';
import { RulingForm } from './rulings.tsx';
import { UploadTable } from './upload-table.tsx';

interface Props {
  readonly view: TeamDetails;
}

export function TeamPage({ params: { team } }: PageProps): JSX.Element {
  const live = useLive<TeamDetails>(`staff/team?${new URLSearchParams({ team })}`, ({ submissions }) =>
    refreshMs(submissions),
  );
  return (
    <Screen title={team} actions={<a href={linkTo(['log'], { team })}>{t('team.its-log')}</a>}>
      <Loaded live={live}>
        {(view) => (
          <div class="columns">
            <div class="stack">
              <Standing view={view} />
              {view.findings.length > 0 && (
                <Card title={t('review.open')}>
                  <OpenFindings findings={view.findings} findingTexts={view.findingTexts} />
                </Card>
              )}
              <Card title={t('upload.list')}>
                {view.submissions.length === 0 ? (
                  <p>{t('staff.no-uploads')}</p>
                ) : (
                  <UploadTable title={t('upload.list')} uploads={view.submissions} isOneTeam />
                )}
              </Card>
              <Papers view={view} />
            </div>
            <div class="stack">
              <Members view={view} />
              <Card title={t('team.exception')}>
                <EditForm
                  route="staff/exceptions"
                  button={t('staff.save')}
                  fields={exceptionFields(view)}
                  values={view.form}
                  body={(changes, expected) => ({ team: view.team, changes, expected })}
                />
              </Card>
              {view.counted !== null && (
                <Card title={t('ruling.title')}>
                  <details>
                    <summary>{t('ruling.hint')}</summary>
                    <RulingForm team={view.team} instances={view.instances} />
                  </details>
                </Card>
              )}
            </div>
          </div>
        )}
      </Loaded>
    </Screen>
  );
}

function Standing({ view: { rank, total, course, decision, usage } }: Props): JSX.Element {
  return (
    <section>
      <Figures>
        <Figure name={t('teams.rank')} value={rank} />
        <Figure name={t('board.points-of', { outOf: String(course.outOf) })} value={points(total)} />
        <Figure name={t('setting.deadline')} value={course.deadline ? clockText(course.deadline) : t('value.none')} />
        <UsageFigures usage={usage} />
      </Figures>
      <Aside>{translate(decision)}</Aside>
    </section>
  );
}

function Members({ view: { team, members, code } }: Props): JSX.Element {
  return (
    <Card title={t('team.members')} actions={<a href={linkTo(['people'])}>{t('staff.people')}</a>}>
      <ul class="plain">
        {members.map(({ id, name }) => (
          <li key={id}>
            <a href={linkTo(['people', id])}>
              <bdi>{name || id}</bdi>
            </a>{' '}
            {name && <span class="muted">{id}</span>}
          </li>
        ))}
      </ul>
      {code && (
        <p>
          {t('team.code')} <code>{code}</code>
        </p>
      )}
      <details>
        <summary>{t('team.rename')}</summary>
        <PreviewedForm<{ team: string }>
          route="staff/roster"
          button={t('staff.save')}
          body={(fields) => ({ action: 'rename', from: team, team: fields.get('name') })}
          onSaved={(answer) => goTo(linkTo(['teams', answer.team]))}
        >
          <Field label={t('team.name')}>
            {(control) => <input {...control} name="name" defaultValue={team} required />}
          </Field>
        </PreviewedForm>
      </details>
    </Card>
  );
}

function Papers({ view: { reports } }: Props): JSX.Element {
  return (
    <Card title={t('paper.title')}>
      {reports.length === 0 && <p>{t('team.no-report')}</p>}
      {reports.map(({ url, file, pages, memberName: member, received, late, remarks }) => (
        <p key={received.at}>
          <a href={`.${url}`}>
            <bdi>{file}</bdi>
          </a>{' '}
          {late && <Badge tone="failed">{t('upload.late-badge')}</Badge>}{' '}
          <span class="muted small">
            {t('count.pages', { count: pages })} · {t('upload.by', { member, time: clockText(received) })}
            <br />
            {remarks.map(translate).join(' ')}
          </span>
        </p>
      ))}
    </Card>
  );
}

function exceptionFields({ course, submissions, programPoints }: TeamDetails): EditField[] {
  const uploads = submissions.map(({ id, file }): [string, string] => [String(id), `${id}: ${file}`]);
  return [
    {
      name: 'deadline',
      type: 'datetime-local',
      label: t('decision.deadline'),
      hint: t('time.zone', { zone: course.timezone }),
      rules: { step: 'any' },
    },
    {
      name: 'report-deadline',
      type: 'datetime-local',
      label: t('decision.report-deadline'),
      hint: t('time.zone', { zone: course.timezone }),
      rules: { step: 'any' },
    },
    { name: 'late', type: 'checkbox', label: t('decision.late') },
    {
      name: 'penalty',
      type: 'text',
      label: t('decision.penalty'),
      hint: t('decision.penalty-hint', { outOf: course.outOf, programPoints }),
    },
    {
      name: 'bonus',
      type: 'number',
      label: t('decision.bonus'),
      hint: t('decision.bonus-hint'),
      rules: { min: 0, step: 'any' },
    },
    {
      name: 'upload',
      type: 'select',
      label: t('decision.upload'),
      choices: [['', t('decision.last-upload')], ...uploads],
    },
    { name: 'main', type: 'text', label: t('decision.main'), hint: t('decision.main-hint') },
    {
      name: 'disqualified',
      type: 'checkbox',
      label: t('decision.disqualified'),
      hint: t('decision.disqualified-hint'),
    },
    { name: 'reason', type: 'text', label: t('decision.reason'), hint: t('decision.reason-hint') },
  ];
}
