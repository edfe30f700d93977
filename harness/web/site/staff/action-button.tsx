import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Text } from '../../../messages/message.ts';
import { Outcome, useAction } from '../forms.tsx';
import { Question } from './previewed-form.tsx';

interface ActionButtonProps {
  readonly label: string;
  readonly hint?: string;
  /** With this, it asks first. */
  readonly warning?: string;
  readonly act: () => Promise<Text>;
}

/** A button that does one thing, and says how it went. */
export function ActionButton({ label, hint, warning, act }: ActionButtonProps): JSX.Element {
  const action = useAction();
  const button = useRef<HTMLButtonElement>(null);
  // The answer is to the question as it was asked, even if someone else has since changed what the button does.
  const [asked, setAsked] = useState<Pick<ActionButtonProps, 'warning' | 'act'>>();
  const close = (): void => {
    setAsked(undefined);
    button.current?.focus();
  };
  return (
    <div class="action">
      <button ref={button} type="button" onClick={() => (warning ? setAsked({ warning, act }) : action.start(act))}>
        {label}
      </button>
      {hint && <p class="muted small">{hint}</p>}
      {asked && (
        <Question
          warning={asked.warning}
          onNo={close}
          onYes={() => {
            close();
            action.start(asked.act);
          }}
        />
      )}
      <Outcome action={action} />
    </div>
  );
}
