import type { JSX } from 'preact';
import { Scroller } from './scroller.tsx';

/** What a program or a compiler printed. It shows nothing when empty. */
export function Output({ title, text }: { readonly title: string; readonly text: string }): JSX.Element | null {
  if (text === '') return null;
  return (
    <details open class="output">
      <summary>{title}</summary>
      <Scroller title={title}>
        <pre>{text}</pre>
      </Scroller>
    </details>
  );
}
