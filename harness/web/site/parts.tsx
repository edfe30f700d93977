import type { ComponentChildren, JSX } from 'preact';
import type { Text } from '../../messages/message.ts';
import type { SubmissionSummary } from '../../server/api.ts';
import { Alert } from '../components/notices.tsx';
import { Scroller } from '../components/scroller.tsx';
import { translate } from '../locale.ts';

interface Titled {
  readonly title: string;
  readonly children: ComponentChildren;
}

/** A heading that starts with `#` is over numbers. */
export function Table({ title, headings, children }: Titled & { readonly headings: readonly string[] }): JSX.Element {
  return (
    <Scroller title={title}>
      <table class="rows">
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading} scope="col" class={heading.startsWith('#') ? 'number' : undefined}>
                {heading.replace(/^#/, '')}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </Scroller>
  );
}

export function Trouble({ message }: { readonly message: Text | undefined }): JSX.Element {
  return <Alert>{message && translate(message)}</Alert>;
}

export function Badges({ submission }: { readonly submission: SubmissionSummary }): JSX.Element {
  return (
    <>
      {submission.counts && <span class="badge shade-5">counts</span>}{' '}
      {submission.late && <span class="badge failed">late</span>}
    </>
  );
}
