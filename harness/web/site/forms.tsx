import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useId, useRef, useState } from 'preact/hooks';
import { message, type Text } from '../../messages/message.ts';
import { translate } from '../locale.ts';
import { whyFailed } from './requests.ts';

export interface Action {
  readonly busy: boolean;
  readonly failed: boolean;
  readonly outcome: Text;
  /** Does the work, unless it is still at the last. What it resolves to, or why it failed, is the outcome. */
  start(work: () => Promise<Text>): void;
}

export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, 'start'>>({ busy: false, failed: false, outcome: '' });
  // The state changes only at the next render, which a double tap may come before.
  const busy = useRef(false);
  const start = async (work: () => Promise<Text>): Promise<void> => {
    if (busy.current) return;
    busy.current = true;
    setState({ busy: true, failed: false, outcome: message('site.working') });
    try {
      setState({ busy: false, failed: false, outcome: await work() });
    } catch (error) {
      setState({ busy: false, failed: true, outcome: whyFailed(error) });
    }
    busy.current = false;
  };
  return { ...state, start };
}

/** Says how an action ended. A failure is brought into view. */
export function Outcome({ action }: { readonly action: Action }): JSX.Element {
  const line = useRef<HTMLParagraphElement>(null);
  useEffect(() => {
    if (action.failed) line.current?.scrollIntoView({ block: 'nearest' });
  }, [action.outcome]);
  return (
    <p ref={line} role="status" class={action.failed ? 'banner' : 'outcome'}>
      {translate(action.outcome)}
    </p>
  );
}

interface FormProps {
  readonly button: string;
  /** Resolves to what to say. */
  readonly send: (fields: FormData) => Promise<Text>;
  readonly children?: ComponentChildren;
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

interface FieldProps {
  readonly label: string;
  readonly hint?: ComponentChildren;
  /** Spread what it is given onto the control. */
  readonly children: (control: { id: string; 'aria-describedby'?: string }) => ComponentChildren;
}

/** A control under its label, with a hint that a screen reader gives too. */
export function Field({ label, hint, children }: FieldProps): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {children({ id, 'aria-describedby': hint ? `${id}-hint` : undefined })}
      {hint && (
        <div id={`${id}-hint`} class="muted small">
          {hint}
        </div>
      )}
    </div>
  );
}
