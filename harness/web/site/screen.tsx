import type { ComponentChildren, JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { Alert } from '../components/notices.tsx';
import { t, translate } from '../locale.ts';
import type { Live } from './requests.ts';

interface ScreenProps {
  readonly title: string;
  /** Links or buttons that stand beside the title. */
  readonly actions?: ComponentChildren;
  readonly children?: ComponentChildren;
}

/** What every page is wrapped in. It names the browser's tab, and its heading takes the focus on arrival. */
export function Screen({ title, actions, children }: ScreenProps): JSX.Element {
  useEffect(() => {
    document.title = `${title} – depot-judge`;
  }, [title]);
  return (
    <>
      <div class="card-head">
        <h1 tabIndex={-1}>
          <bdi>{title}</bdi>
        </h1>
        {actions}
      </div>
      {children}
    </>
  );
}

interface LoadedProps<T> {
  readonly live: Live<T>;
  readonly children: (data: T) => ComponentChildren;
}

/** Shows an answer once it has come, and says so when it fails or is no longer fresh. */
export function Loaded<T>({ live: { data, error }, children }: LoadedProps<T>): JSX.Element {
  return (
    <>
      <Alert>{error && (data === undefined ? translate(error) : t('site.stale', { cause: error }))}</Alert>
      {data !== undefined ? children(data) : !error && <p class="muted loading">{t('site.loading')}</p>}
    </>
  );
}
