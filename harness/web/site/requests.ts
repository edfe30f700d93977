import { useEffect, useState } from 'preact/hooks';
import { message, type Text } from '../../messages/message.ts';
import { IDLE_MS, pacedMs, QUEUE_HEADER } from '../../server/shared/refresh.ts';
import { PERSON_HEADER, type Session, TEAM_HEADER } from '../../server/shared/session.ts';

/** Sent when the server no longer takes this page for the person and the team that it shows. */
export const SESSION_LOST = 'depot-judge-session-lost';
/** Sent after any request from this page that may have changed something. */
export const CHANGED = 'depot-judge-changed';

/** A request that failed, or a form that cannot be sent. */
export class Failure extends Error {
  readonly reason: Text;
  /** Null if no answer of the server's came, so that a change may have been made all the same. */
  readonly status: number | null;

  constructor(reason: Text, status: number | null = 400) {
    super();
    this.reason = reason;
    this.status = status;
  }
}

export function whyFailed(error: unknown): Text {
  return error instanceof Failure ? error.reason : message('site.page-failed');
}

let shown: Session | undefined;
let queueLength = 0;

/** Tabs share one cookie, so each request says whom its page shows, and the server refuses it for anyone else. */
export function actAs(session: Session | undefined): void {
  shown = session;
}

export function actingAs(): string | undefined {
  return shown?.id;
}

/** Routes are relative, so that a proxy may serve the page under any path. Rejects with a `Failure`. */
async function request(route: string, method = 'GET', body?: FormData | object): Promise<Response> {
  const isJson = body !== undefined && !(body instanceof FormData);
  const isSession = route === 'session';
  const response = await fetch(`api/${route}`, {
    method,
    headers: {
      ...(isJson && { 'content-type': 'application/json' }),
      ...(shown && !isSession && { [PERSON_HEADER]: encodeURIComponent(shown.id) }),
    },
    body: isJson ? JSON.stringify(body) : body,
  })
    .catch(noAnswer)
    .finally(() => method === 'GET' || isSession || dispatchEvent(new Event(CHANGED)));
  const { ok, status, headers } = response;
  queueLength = Number(headers.get(QUEUE_HEADER));
  const team = headers.get(TEAM_HEADER);
  const hasMoved = team !== null && team !== encodeURIComponent(shown?.team ?? '');
  if ((status === 401 || hasMoved) && !isSession) dispatchEvent(new Event(SESSION_LOST));
  if (ok) return response;
  const refusal = await response.json().catch(() => undefined);
  if (refusal?.error) throw new Failure(refusal.reason ?? refusal.error, status);
  // A proxy answered, and the server may have got the request.
  throw new Failure(message('site.bad-answer', { status }), status >= 500 ? null : status);
}

export async function ask<T>(route: string, method = 'GET', body?: FormData | object): Promise<T> {
  return (await request(route, method, body)).json().catch(noAnswer);
}

/** Saves a route's answer as a file. A plain link would show a refusal as a failed download, without its reason. */
export async function save(route: string, name: string, body?: object): Promise<void> {
  saveBlob(await (await request(route, body ? 'POST' : 'GET', body)).blob().catch(noAnswer), name);
}

export function saveBlob(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function noAnswer(): never {
  throw new Failure(message('site.no-answer'), null);
}

export interface Live<T> {
  /** The last answer. It stays while later requests get none. */
  readonly data?: T;
  readonly error?: Text;
}

/** For `useLive`, where an answer need not be asked for again on a timer. */
export const NEVER = (): null => null;

/** Keeps a route's answer fresh: after each pause, after any change made here, and on coming back to the tab. */
export function useLive<T>(route: string, pauseMs: (data: T) => number | null = () => IDLE_MS): Live<T> {
  const [live, setLive] = useState<Live<T> & { readonly route?: string }>({});
  useEffect(() => {
    let timer: number | undefined;
    let latest = 0;
    const refresh = async (): Promise<void> => {
      clearTimeout(timer);
      if (document.hidden && latest > 0) return;
      const turn = ++latest;
      const answer: Live<T> = await ask<T>(route).then(
        (data) => ({ data }),
        // What the reader may no longer see does not stay on the page.
        ({ reason, status }: Failure) => ({
          error: reason,
          ...((status === 403 || status === 404) && { data: undefined }),
        }),
      );
      if (turn !== latest) return;
      setLive((last) => ({ data: last.route === route ? last.data : undefined, ...answer, route }));
      const pause = answer.data === undefined ? IDLE_MS : pauseMs(answer.data);
      if (pause !== null) timer = window.setTimeout(refresh, pacedMs(pause, queueLength));
    };
    const listeners = new AbortController();
    for (const event of [CHANGED, 'visibilitychange']) addEventListener(event, refresh, { signal: listeners.signal });
    void refresh();
    return () => {
      latest++;
      clearTimeout(timer);
      listeners.abort();
    };
  }, [route]);
  return live.route === route ? live : {};
}
