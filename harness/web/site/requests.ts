import { useEffect, useState } from 'preact/hooks';
import { IDLE_MS } from '../../server/refresh.ts';

export const SIGNED_OUT = 'depot-judge-signed-out';
const CHANGED = 'depot-judge-changed';

/** Routes are relative, so that a proxy may serve the page under any path. Rejects with a sentence to show. */
export async function ask<T>(route: string, method = 'GET', body?: FormData | object): Promise<T> {
  const json = body !== undefined && !(body instanceof FormData);
  const response = await fetch(`api/${route}`, {
    method,
    headers: json ? { 'content-type': 'application/json' } : {},
    body: json ? JSON.stringify(body) : body,
  }).catch(() => {
    throw new Error('The server cannot be reached.');
  });
  const answer = await response.json().catch(() => ({ error: `The server answered with status ${response.status}.` }));
  if (response.status === 401) dispatchEvent(new Event(SIGNED_OUT));
  if (!response.ok) throw new Error(answer.error);
  if (method !== 'GET') dispatchEvent(new Event(CHANGED));
  return answer;
}

export interface Live<T> {
  readonly data?: T;
  readonly error?: string;
}

/** Keeps a route's answer fresh while the page is visible. */
export function useLive<T>(route: string, pauseMs: (data: T) => number = () => IDLE_MS): Live<T> {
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
        (error: Error) => ({ error: error.message }),
      );
      if (turn !== latest) return;
      setLive((last) => ({ data: last.route === route ? last.data : undefined, ...answer, route }));
      timer = window.setTimeout(refresh, answer.data === undefined ? IDLE_MS : pauseMs(answer.data));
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

export interface Action {
  readonly busy: boolean;
  readonly failed: boolean;
  readonly message: string;
  /** Does the work, unless it is still at the last; what it resolves to or rejects with is the message. */
  start(work: () => Promise<string>): void;
}

export function useAction(): Action {
  const [state, setState] = useState({ busy: false, failed: false, message: '' });
  const start = (work: () => Promise<string>): void => {
    if (state.busy) return;
    setState({ busy: true, failed: false, message: 'Working…' });
    work().then(
      (message) => setState({ busy: false, failed: false, message }),
      (error: Error) => setState({ busy: false, failed: true, message: error.message }),
    );
  };
  return { ...state, start };
}
