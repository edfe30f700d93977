// Addresses such as `#/uploads/3`. They are in the fragment, so a proxy may serve the site under any path.
import type { ComponentType } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Session } from '../../server/shared/session.ts';

export interface PageProps {
  /** What stood at each `:name` of the page's path. */
  readonly params: Readonly<Record<string, string>>;
  readonly query: URLSearchParams;
}

export interface Page {
  /** Such as `uploads/:id`. The empty path is the home page. */
  readonly path: string;
  readonly view: ComponentType<PageProps>;
  /** Puts the page in the navigation. */
  readonly label?: () => string;
  /** For a page that not everyone has. The server decides what they may do there. */
  readonly isFor?: (session: Session) => boolean;
}

type Query = Readonly<Record<string, string | number | undefined>>;

/** `linkTo(['teams', name])`. Each part may hold any characters, and an empty value leaves its key out of the query. */
export function linkTo(parts: ReadonlyArray<string | number>, query: Query = {}): string {
  const given = Object.entries(query).flatMap(([key, value]) => (value ? [[key, String(value)]] : []));
  return `#/${parts.map(encodeURIComponent).join('/')}${given.length > 0 ? `?${new URLSearchParams(given)}` : ''}`;
}

export function goTo(link: string): void {
  location.hash = link;
}

export interface Address {
  readonly parts: readonly string[];
  readonly query: URLSearchParams;
}

export function useAddress(): Address {
  const [, setChanges] = useState(0);
  useEffect(() => {
    const follow = (): void => setChanges((count) => count + 1);
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  const [path, query] = (location.hash.startsWith('#/') ? location.hash.slice(2) : '').split(/\?(.*)/s);
  return { parts: path.split('/').filter(Boolean).map(decoded), query: new URLSearchParams(query) };
}

export function findPage(
  pages: readonly Page[],
  { parts }: Address,
): { page: Page; params: PageProps['params'] } | undefined {
  for (const page of pages) {
    const pattern = page.path.split('/').filter(Boolean);
    if (pattern.length !== parts.length || pattern.some((step, at) => step[0] !== ':' && step !== parts[at])) continue;
    const params = pattern.flatMap((step, at) => (step[0] === ':' ? [[step.slice(1), parts[at]]] : []));
    return { page, params: Object.fromEntries(params) };
  }
  return undefined;
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
