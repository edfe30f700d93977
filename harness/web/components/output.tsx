import type { ComponentChildren, JSX } from 'preact';
import { Scroller } from './scroller.tsx';

interface OutputProps {
  readonly title: string;
  readonly text: string;
  readonly isClosed?: boolean;
  /** Notes that stand under the text. */
  readonly children?: ComponentChildren;
}

/** What a program or a compiler printed. It shows nothing when empty. */
export function Output({ title, text, isClosed, children }: OutputProps): JSX.Element | null {
  if (text === '') return null;
  return (
    <details open={!isClosed} class="output">
      <summary>{title}</summary>
      <Scroller title={title}>
        <pre>{text}</pre>
      </Scroller>
      {children}
    </details>
  );
}
