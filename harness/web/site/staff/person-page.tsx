import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RosterView } from '../../../server/shared/staff-api.ts';
import { Card } from '../../components/card.tsx';
import { Figure, Figures } from '../../components/figures.tsx';
import { Alert } from '../../components/notices.tsx';
import { t } from '../../locale.ts';
import { Field } from '../forms.tsx';
import { ask, useLive } from '../requests.ts';
import { goTo, linkTo, type PageProps } from '../router.ts';
import { Loaded, Screen } from '../screen.tsx';
import { useSession } from '../session.ts';
import { ActionButton } from './action-button.tsx';
import { Place, TeamField } from './people-page.tsx';
import { PreviewedForm } from './previewed-form.tsx';

type Account = RosterView['people'][number];

export function PersonPage({ params: { id } }: PageProps): JSX.Element {
  const live = useLive<RosterView>('staff/roster');
  const me = useSession();
  const person = live.data?.people.find((each) => each.id === id);
  return (
    <Screen title={person?.name || id}>
      <Loaded live={live}>
        {(view) =>
          person === undefined ? (
            <Alert>{t('roster.no-such-student', { id })}</Alert>
          ) : (
            <div class="stack narrow">
              <section>
                <Figures>
                  <Figure name={t('people.id')} value={id} />
                  <Figure name={t('board.team')} value={<Place person={person} />} />
                </Figures>
              </section>
              {person.id !== me.id && (person.role === 'student' || me.role === 'instructor') && (
                <SignInLink person={person} />
              )}
              {person.role === 'student' && <Moves person={person} view={view} />}
            </div>
          )
        }
      </Loaded>
    </Screen>
  );
}

function SignInLink({ person: { id, hasToken } }: { readonly person: Account }): JSX.Element {
  const [link, setLink] = useState('');
  const issue = async (): Promise<string> => {
    const { token } = await ask<{ token: string }>('staff/tokens', 'POST', { id });
    setLink(`${location.origin}${location.pathname}#token=${token}`);
    return '';
  };
  return (
    <Card title={t('person.link')}>
      <ActionButton
        label={t('person.new-link')}
        hint={hasToken ? undefined : t('person.has-no-link')}
        warning={hasToken ? t('person.new-link-warning') : undefined}
        act={issue}
      />
      {link && (
        <Field label={t('person.send-link')} hint={t('person.shown-once')}>
          {(control) => (
            <input {...control} readOnly value={link} onFocus={({ currentTarget }) => currentTarget.select()} />
          )}
        </Field>
      )}
    </Card>
  );
}

function Moves({
  person: { id, name, team },
  view,
}: {
  readonly person: Account;
  readonly view: RosterView;
}): JSX.Element {
  return (
    <>
      <Card title={t('person.move')}>
        <p class="muted">{t('person.move-hint')}</p>
        <PreviewedForm
          route="staff/roster"
          button={t('person.move')}
          warning={t('person.move-warning', { name: name || id })}
          body={(fields) => ({ action: 'move', id, from: team, team: fields.get('team') })}
        >
          <TeamField view={view} />
        </PreviewedForm>
      </Card>
      <Card title={t('person.remove')}>
        <PreviewedForm
          route="staff/roster"
          button={t('person.remove')}
          warning={t('person.remove-warning', { name: name || id })}
          body={() => ({ action: 'remove', id, from: team })}
          onSaved={() => goTo(linkTo(['people']))}
        />
      </Card>
    </>
  );
}
