// Who is signed in.
import { createContext } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
import { message, type Text } from '../../messages/message.ts';
import type { Session } from '../../server/shared/session.ts';
import { actAs, ask, CHANGED, Failure, SESSION_LOST, whyFailed } from './requests.ts';

/** Staff may change a role, or which pages there are. */
const RECHECK_MS = 60_000;
const TOKEN_IN_LINK = /(?:#|%23)token(?:=|%3D)(\w*)/i;

export const SessionContext = createContext<Session>(undefined as never);

/** The person whom the page is shown to. */
export function useSession(): Session {
  return useContext(SessionContext);
}

export interface SessionState {
  /** Undefined until it is known, and null for nobody. */
  readonly session?: Session | null;
  /** Why it is not what the reader expects. */
  readonly notice?: Text;
}

let state: SessionState = {};
let announce: (state: SessionState) => void = () => {};
/** Counts sign-ins and sign-outs, so that an older answer cannot undo one. */
let turn = 0;

/** Only the site's root calls this. */
export function useSessionState(): SessionState {
  const [, setState] = useState(state);
  useEffect(() => {
    announce = setState;
    const check = (): void => {
      if (state.session !== null && !document.hidden) void checkSession();
    };
    for (const event of [SESSION_LOST, CHANGED, 'visibilitychange']) addEventListener(event, check);
    setInterval(check, RECHECK_MS);
    addEventListener('hashchange', followLink);
    if (!followLink()) void checkSession();
  }, []);
  return state;
}

export async function signIn(tokenOrLink: string): Promise<void> {
  const token = TOKEN_IN_LINK.exec(tokenOrLink)?.[1] ?? tokenOrLink;
  const session = await ask<Session>('session', 'POST', { token });
  turn++;
  show({ session });
}

export async function signOut(): Promise<void> {
  try {
    await ask('session', 'DELETE');
    turn++;
    history.replaceState(null, '', location.pathname);
    show({ session: null });
  } catch (error) {
    show({ ...state, notice: message('site.sign-out-failed', { cause: whyFailed(error) }) });
  }
}

export function dismissNotice(): void {
  show({ session: state.session });
}

export async function checkSession(): Promise<void> {
  const asked = turn;
  const found = await ask<Session>('session').catch((error: Failure) => error);
  const { session: shown, notice } = state;
  if (asked !== turn || shown === null) return;
  if (!(found instanceof Failure)) {
    const isOther = shown && shown.id !== found.id;
    const kept = shown && notice;
    show({ session: found, notice: isOther ? message('site.other-person', { name: found.name || found.id }) : kept });
  } else if (found.status === 401 || found.status === 429) {
    show({ session: null, notice: shown && message('site.signed-out') });
  } else if (shown === undefined) {
    show({ notice: found.reason });
  }
}

function followLink(): boolean {
  const link = location.hash;
  if (!TOKEN_IN_LINK.test(link)) return false;
  // The token must not stay in the address bar, where it would be copied and shared.
  history.replaceState(null, '', location.pathname);
  signIn(link).catch((error: unknown) => {
    // Whoever was signed in before may not be the link's owner, so their pages are not shown.
    show({ session: null, notice: message('site.link-failed', { cause: whyFailed(error) }) });
  });
  return true;
}

function show(next: SessionState): void {
  state = next;
  actAs(next.session ?? undefined);
  announce(next);
}
