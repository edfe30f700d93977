import type { JSX } from 'preact';
import type { MembershipView } from '../../../server/shared/staff-api.ts';
import { Card } from '../../components/card.tsx';
import { Figures } from '../../components/figures.tsx';
import { Aside } from '../../components/notices.tsx';
import { t } from '../../locale.ts';
import { Field, Form } from '../forms.tsx';
import { ask, useLive } from '../requests.ts';
import { Loaded, Screen } from '../screen.tsx';
import { useSession } from '../session.ts';
import { UsageFigures } from '../usage.tsx';
import { hasPassed, useServerTime } from './clock.ts';

interface Props {
  readonly view: MembershipView;
}

export function MembershipPage(): JSX.Element {
  const live = useLive<MembershipView>('teams/mine');
  return (
    <Screen title={useSession().team ?? t('teams.form-one')}>
      <Loaded live={live}>
        {(view) => (view.team === null ? <MakeOrJoin view={view} /> : <OwnTeam view={view} />)}
      </Loaded>
    </Screen>
  );
}

const send =
  (route: string) =>
  (fields: FormData): Promise<string> =>
    ask(route, 'POST', Object.fromEntries(fields)).then(() => '');

function MakeOrJoin({ view: { teamSize, course } }: Props): JSX.Element {
  const now = useServerTime(course);
  return (
    <div class="stack narrow">
      <p>{t('teams.needed', { most: teamSize })}</p>
      <Aside>{hasPassed(course.deadline, now) && t('teams.too-late')}</Aside>
      <Card title={t('teams.make')}>
        <Form button={t('teams.make')} send={send('teams')}>
          <Field label={t('team.name')} hint={t('teams.name-hint')}>
            {(control) => <input {...control} name="name" required autocomplete="off" />}
          </Field>
        </Form>
      </Card>
      <Card title={t('teams.join')}>
        <Form button={t('teams.join')} send={send('teams/join')}>
          <Field label={t('team.code')} hint={t('teams.code-hint')}>
            {(control) => (
              <input
                {...control}
                name="code"
                required
                autocomplete="off"
                autocapitalize="characters"
                spellcheck={false}
              />
            )}
          </Field>
        </Form>
      </Card>
    </div>
  );
}

function OwnTeam({ view: { members, teamSize, code, mayLeave, usage } }: Props): JSX.Element {
  const { formTeams } = useSession();
  return (
    <div class="stack narrow">
      <Card
        title={t('team.members')}
        actions={formTeams && <span class="muted">{`${members.length} / ${teamSize}`}</span>}
      >
        <ul class="plain">
          {members.map(({ id, name }) => (
            <li key={id}>
              <bdi>{name || id}</bdi> {name && <span class="muted">{id}</span>}
            </li>
          ))}
        </ul>
        <Aside>{!mayLeave && (formTeams ? t('teams.staff-move') : t('teams.set-by-staff'))}</Aside>
      </Card>
      {code && (
        <Card title={t('team.code')}>
          <code class="team-code">{code}</code>
          <p class="muted">{t('teams.share-code')}</p>
        </Card>
      )}
      {usage && (
        <Card title={t('quota.title')}>
          <Figures>
            <UsageFigures usage={usage} />
          </Figures>
          <p class="muted">{t('quota.hint')}</p>
        </Card>
      )}
      {mayLeave && (
        <Card title={t('teams.leave')}>
          <p class="muted">{t('teams.leave-hint')}</p>
          <Form button={t('teams.leave')} send={send('teams/leave')} />
        </Card>
      )}
    </div>
  );
}
