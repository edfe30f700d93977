import type { ComponentChildren, JSX } from 'preact';

interface Props {
  readonly children?: ComponentChildren;
}

/** Something went wrong, or must be dealt with. It is read out when it appears, and shows nothing when empty. */
export function Alert({ children }: Props): JSX.Element | null {
  return children ? (
    <p role="alert" class="banner">
      {children}
    </p>
  ) : null;
}

/** Worth knowing, and no fault. It shows nothing when empty. */
export function Aside({ children }: Props): JSX.Element | null {
  return children ? <p class="aside">{children}</p> : null;
}

const TONES = { strong: 'shade-5', plain: 'shade-1', failed: 'failed' };

export function Badge({ tone = 'plain', children }: Props & { readonly tone?: keyof typeof TONES }): JSX.Element {
  return <span class={`badge ${TONES[tone]}`}>{children}</span>;
}
