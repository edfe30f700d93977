import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { SubmissionSummary } from '../../server/api.ts';
import { type Action, useAction } from './requests.ts';

interface Titled {
  readonly title: string;
  readonly children: ComponentChildren;
}

export function Card({ title, children }: Titled): JSX.Element {
  const id = useId();
  return (
    <section aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      {children}
    </section>
  );
}

/** A region that scrolls must take the focus, or a keyboard could not scroll it. */
function Scroller({ title, children }: Titled): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: see above
    <figure class="scroller" aria-label={title} tabIndex={0}>
      {children}
    </figure>
  );
}

/** A heading that starts with `#` is over numbers. */
export function Table({ title, headings, children }: Titled & { readonly headings: readonly string[] }): JSX.Element {
  return (
    <Scroller title={title}>
      <table>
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

export function Output({ title, text }: { readonly title: string; readonly text: string }): JSX.Element | null {
  if (text === '') return null;
  return (
    <div class="output">
      <h3>{title}</h3>
      <Scroller title={title}>
        <pre>{text}</pre>
      </Scroller>
    </div>
  );
}

export function Outcome({ action }: { readonly action: Action }): JSX.Element {
  return (
    <p role="status" class={action.failed ? 'banner' : 'outcome'}>
      {action.message}
    </p>
  );
}

export function Trouble({ message }: { readonly message: string | null | undefined }): JSX.Element | null {
  return message ? (
    <p role="alert" class="banner">
      {message}
    </p>
  ) : null;
}

interface FormProps {
  readonly button: string;
  /** Resolves to what to say. */
  readonly send: (fields: FormData) => Promise<string>;
  readonly children: ComponentChildren;
}

export function Form({ button, send, children }: FormProps): JSX.Element {
  const action = useAction();
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        const fields = new FormData(event.currentTarget);
        action.start(() => send(fields));
      }}
    >
      {children}
      <button type="submit" class="primary">
        {button}
      </button>
      <Outcome action={action} />
    </form>
  );
}

export function Badges({ submission }: { readonly submission: SubmissionSummary }): JSX.Element {
  return (
    <>
      {submission.counts && <span class="badge shade-5">counts</span>}{' '}
      {submission.late && <span class="badge failed">late</span>}
    </>
  );
}
