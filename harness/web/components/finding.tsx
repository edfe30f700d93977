import type { ComponentChildren, JSX } from 'preact';
import type { Finding } from '../../results/api.ts';
import { Badge } from './notices.tsx';

/** Words of a remedy that lead to a page. */
export interface Link {
  readonly words: string;
  readonly href: string;
}

interface Props {
  readonly finding: Pick<Finding, 'id' | 'level' | 'message' | 'remedy'>;
  /** What its level is called, on a page that is not in English. */
  readonly label?: string;
  readonly links?: readonly Link[];
  /** What can be done about it here, such as a form to accept it. */
  readonly children?: ComponentChildren;
}

/** An item of a list with the class `findings`. */
export function FindingItem({
  finding: { id, level, message, remedy },
  label,
  links = [],
  children,
}: Props): JSX.Element {
  return (
    <li>
      <p>
        <Badge tone={level === 'decide' ? 'failed' : 'plain'}>
          {label ?? (level === 'decide' ? 'To decide' : 'Note')}
        </Badge>{' '}
        {message} <code class="muted">{id}</code>
      </p>
      {remedy && <p class="muted">{marked(remedy, links)}</p>}
      {children}
    </li>
  );
}

/** With its links, and with what stands between backticks as code. */
function marked(text: string, [link, ...others]: readonly Link[]): ComponentChildren {
  if (link === undefined)
    return text.split('`').map((part, at) => (at % 2 === 0 ? part : <code key={part}>{part}</code>));
  return text.split(link.words).map((part, at) => (
    <>
      {at > 0 && <a href={link.href}>{link.words}</a>}
      {marked(part, others)}
    </>
  ));
}
