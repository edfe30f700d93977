import type { ComponentChildren, JSX } from 'preact';
import type { Finding } from '../../results/api.ts';
import { Badge } from './notices.tsx';

interface Props {
  readonly finding: Pick<Finding, 'id' | 'level' | 'message' | 'remedy'>;
  /** What its level is called, on a page that is not in English. */
  readonly label?: string;
  /** What can be done about it here, such as a form to accept it. */
  readonly children?: ComponentChildren;
}

/** An item of a list with the class `findings`. */
export function FindingItem({ finding: { id, level, message, remedy }, label, children }: Props): JSX.Element {
  return (
    <li>
      <p>
        <Badge tone={level === 'decide' ? 'failed' : 'plain'}>
          {label ?? (level === 'decide' ? 'To decide' : 'Note')}
        </Badge>{' '}
        <span lang="en">{message}</span> <code class="muted">{id}</code>
      </p>
      <p class="muted" lang="en">
        {remedy.split('`').map((part, at) => (at % 2 === 0 ? part : <code key={part}>{part}</code>))}
      </p>
      {children}
    </li>
  );
}
