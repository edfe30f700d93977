// The site's frame. To add a page, list it in student/pages.ts or staff/pages.ts.
import type { JSX } from 'preact';
import { useEffect, useErrorBoundary, useRef, useState } from 'preact/hooks';
import { isStaff } from '../../server/shared/roles.ts';
import type { Session } from '../../server/shared/session.ts';
import { Alert } from '../components/notices.tsx';
import { t, translate, useLocale } from '../locale.ts';
import { LocaleSwitch } from '../locale-switch.tsx';
import { type Address, findPage, linkTo, type Page, useAddress } from './router.ts';
import { Screen } from './screen.tsx';
import { checkSession, dismissNotice, SessionContext, signOut, useSessionState } from './session.ts';
import { SignIn } from './sign-in.tsx';
import { STUDENT_PAGES } from './student/pages.ts';

export function App(): JSX.Element {
  useLocale();
  const { session, notice } = useSessionState();
  const address = useAddress();
  const { pages, failed } = usePages(session);
  return (
    <>
      <header>
        <a class="brand" href={linkTo([])}>
          <bdi>{session?.assignment ?? 'depot-judge'}</bdi>
        </a>
        <div class="account">
          {session && <Person session={session} />}
          <LocaleSwitch />
          {session && (
            <button type="button" onClick={signOut}>
              {t('site.sign-out')}
            </button>
          )}
        </div>
        {pages && <Navigation pages={pages} address={address} />}
      </header>
      <main>
        {notice && (
          <Alert>
            {translate(notice)}{' '}
            {session !== null && (
              <button type="button" onClick={session ? dismissNotice : checkSession}>
                {session ? t('site.dismiss') : t('site.try-again')}
              </button>
            )}
          </Alert>
        )}
        {session === null && <SignIn />}
        {failed && <Broken />}
        {session && pages && (
          <SessionContext.Provider value={session}>
            <CurrentPage pages={pages} address={address} viewer={`${session.id} ${session.team}`} />
          </SessionContext.Provider>
        )}
      </main>
    </>
  );
}

/** The staff's code is fetched only for staff. */
function usePages(session: Session | null | undefined): { pages?: readonly Page[]; failed: boolean } {
  const [staffPages, setStaffPages] = useState<readonly Page[] | null>();
  const forStaff = Boolean(session && isStaff(session));
  useEffect(() => {
    if (!forStaff) return;
    import('./staff/pages.ts')
      .then(({ loadStaffPages }) => loadStaffPages())
      .then(setStaffPages, () => setStaffPages(null));
  }, [forStaff]);
  if (!session) return { failed: false };
  const all = forStaff ? staffPages : STUDENT_PAGES;
  return { pages: all?.filter(({ isFor }) => isFor?.(session) ?? true), failed: all === null };
}

function Person({ session: { id, name, role, team } }: { readonly session: Session }): JSX.Element {
  return (
    <span class="person">
      <bdi>{name || id}</bdi> <bdi class="muted">{role === 'student' ? team : t(`site.role.${role}`)}</bdi>
    </span>
  );
}

interface Place {
  readonly pages: readonly Page[];
  readonly address: Address;
}

function Navigation({ pages, address }: Place): JSX.Element {
  const section = address.parts[0] ?? '';
  return (
    <nav aria-label={t('site.navigation')}>
      {pages.map(
        ({ path, label }) =>
          label && (
            <a key={path} href={`#/${path}`} aria-current={path === section ? 'page' : undefined}>
              {label()}
            </a>
          ),
      )}
    </nav>
  );
}

/** For another `viewer` the page starts afresh, as at another address. */
function CurrentPage({ pages, address, viewer }: Place & { readonly viewer: string }): JSX.Element {
  const [error, clearError] = useErrorBoundary((thrown) => reportError(thrown));
  const path = `${viewer} ${linkTo(address.parts)}`;
  const shownPath = useRef(path);
  useEffect(() => {
    if (shownPath.current === path) return;
    shownPath.current = path;
    if (error) clearError();
    scrollTo(0, 0);
    document.querySelector('h1')?.focus({ preventScroll: true });
  }, [path]);
  if (error) return <Broken />;
  const found = findPage(pages, address);
  if (found) return <found.page.view key={path} params={found.params} query={address.query} />;
  return (
    <Screen title={t('site.no-such-page')}>
      <a href={linkTo([])}>{t('site.go-home')}</a>
    </Screen>
  );
}

function Broken(): JSX.Element {
  return (
    <Alert>
      {t('site.page-failed')}{' '}
      <button type="button" onClick={() => location.reload()}>
        {t('site.try-again')}
      </button>
    </Alert>
  );
}
