import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Me } from '../../server/api.ts';
import { isStaff } from '../../server/roles.ts';
import { Card, Form, Trouble } from './parts.tsx';
import { ask, SIGNED_OUT } from './requests.ts';
import { StaffPage } from './staff-page.tsx';
import { TeamPage } from './team-page.tsx';

export function App(): JSX.Element {
  // Undefined until it is known, and null for nobody.
  const [me, setMe] = useState<Me | null>();
  const [linkTrouble, setLinkTrouble] = useState('');
  useEffect(() => {
    const enter = (): void => {
      const link = location.hash;
      const fromLink = link.startsWith('#token=');
      // The token must not stay in the address bar, where it would be copied and shared.
      if (fromLink) history.replaceState(null, '', location.pathname);
      (fromLink ? signIn(link) : ask<Me>('session')).then(setMe, (error: Error) => {
        setMe(null);
        setLinkTrouble(fromLink ? error.message : '');
      });
    };
    addEventListener(SIGNED_OUT, () => setMe(null));
    addEventListener('hashchange', enter);
    enter();
  }, []);

  return (
    <>
      <header>
        <h1>{me ? (me.team ?? 'Staff') : 'depot-judge'}</h1>
        {me && (
          <p>
            <span class="muted">Signed in as {me.name ? `${me.name} (${me.id})` : me.id}</span>{' '}
            <button type="button" onClick={() => ask('session', 'DELETE').then(() => setMe(null))}>
              Sign out
            </button>
          </p>
        )}
      </header>
      <main>
        {me === null && (
          <Card title="Sign in">
            <Trouble message={linkTrouble} />
            <Form
              button="Sign in"
              send={async (fields) => {
                setLinkTrouble('');
                setMe(await signIn(String(fields.get('token'))));
                return '';
              }}
            >
              <label class="wide">
                The token or link that staff sent you
                <input name="token" type="password" autocomplete="current-password" required />
              </label>
            </Form>
          </Card>
        )}
        {me && (isStaff(me) ? <StaffPage /> : <TeamPage key={me.id} />)}
      </main>
    </>
  );
}

function signIn(tokenOrLink: string): Promise<Me> {
  return ask('session', 'POST', { token: tokenOrLink.replace(/^.*#token=/, '') });
}
