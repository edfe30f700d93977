import type { JSX } from 'preact';
import { message, type Text } from '../../../messages/message.ts';
import type { RosterView } from '../../../server/shared/staff-api.ts';
import { Card } from '../../components/card.tsx';
import { Aside, Badge } from '../../components/notices.tsx';
import { Table } from '../../components/table.tsx';
import { t } from '../../locale.ts';
import { Field, Outcome, useAction } from '../forms.tsx';
import { save, useLive } from '../requests.ts';
import { goTo, linkTo, type PageProps } from '../router.ts';
import { Loaded, Screen } from '../screen.tsx';
import { TeamLink } from './links.tsx';
import { PreviewedForm } from './previewed-form.tsx';
import { RosterFile } from './roster-file.tsx';
import { useSearch } from './search.tsx';

type Account = RosterView['people'][number];

export function PeoplePage({ query }: PageProps): JSX.Element {
  const live = useLive<RosterView>('staff/roster');
  const { box, matches } = useSearch(t('teams.search'));
  const onlyTeamless = query.get('only') === 'teamless';
  const isShown = ({ id, name, team, role }: Account): boolean =>
    (!onlyTeamless || (role === 'student' && team === null)) && matches(id, name, team);
  return (
    <Screen title={t('staff.people')} actions={box}>
      <Loaded live={live}>
        {(view) => (
          <div class="columns">
            <section>
              {onlyTeamless && (
                <Aside>
                  {t('people.only-teamless')} <a href={linkTo(['people'])}>{t('staff.show-all')}</a>
                </Aside>
              )}
              <PeopleTable people={view.people.filter(isShown)} />
              {!view.people.some(isShown) && <p>{t('staff.no-match')}</p>}
            </section>
            <div class="stack">
              <MissingLinks view={view} />
              <AddStudent view={view} />
              <RosterFile view={view} />
            </div>
          </div>
        )}
      </Loaded>
    </Screen>
  );
}

function PeopleTable({ people }: { readonly people: readonly Account[] }): JSX.Element {
  return (
    <Table
      title={t('staff.people')}
      rows={people}
      rowKey={({ id, role }) => `${role} ${id}`}
      columns={[
        {
          title: t('people.id'),
          kind: 'name',
          key: ({ id }) => id,
          cell: ({ id, hasToken }) => (
            <>
              <a class="target" href={linkTo(['people', id])}>
                {id}
              </a>{' '}
              {!hasToken && <Badge tone="failed">{t('people.no-link')}</Badge>}
            </>
          ),
        },
        { title: t('people.name'), key: ({ name }) => name, cell: ({ name }) => <bdi>{name}</bdi> },
        { title: t('board.team'), key: ({ team, role }) => team ?? role, cell: (person) => <Place person={person} /> },
      ]}
    />
  );
}

export function Place({ person: { role, team } }: { readonly person: Account }): JSX.Element {
  if (role !== 'student') return <Badge>{t(`site.role.${role}`)}</Badge>;
  return team === null ? <span class="muted">{t('people.no-team')}</span> : <TeamLink team={team} />;
}

export function TeamField({ view: { people } }: { readonly view: RosterView }): JSX.Element {
  return (
    <Field label={t('board.team')} hint={t('people.team-hint')}>
      {(control) => (
        <>
          <input {...control} name="team" list={`${control.id}-teams`} autocomplete="off" />
          <datalist id={`${control.id}-teams`}>
            {[...new Set(people.flatMap(({ team }) => team ?? []))].map((team) => (
              <option key={team} value={team} />
            ))}
          </datalist>
        </>
      )}
    </Field>
  );
}

function MissingLinks({ view }: { readonly view: RosterView }): JSX.Element {
  const count = view.people.filter(({ role, hasToken }) => role === 'student' && !hasToken).length;
  const action = useAction();
  const makeLinks = async (): Promise<Text> => {
    await save('staff/accounts.csv', 'accounts.csv', { address: location.origin + location.pathname });
    return message('people.made-links');
  };
  return (
    <Card title={t('people.links')}>
      <p>{count > 0 ? t('people.without-links', { count }) : t('people.all-have-links')}</p>
      {count > 0 && (
        <button type="button" onClick={() => action.start(makeLinks)}>
          {t('people.make-links')}
        </button>
      )}
      <Outcome action={action} />
    </Card>
  );
}

function AddStudent({ view }: { readonly view: RosterView }): JSX.Element {
  return (
    <Card title={t('people.add')}>
      <PreviewedForm<{ id: string }>
        route="staff/roster"
        button={t('people.add')}
        body={(fields) => ({ action: 'add', ...Object.fromEntries(fields) })}
        onSaved={({ id }) => goTo(linkTo(['people', id]))}
      >
        <Field label={t('people.id')}>{(control) => <input {...control} name="id" required />}</Field>
        <Field label={t('people.name')}>{(control) => <input {...control} name="name" />}</Field>
        <TeamField view={view} />
      </PreviewedForm>
    </Card>
  );
}
