import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { message, type Text } from '../../../messages/message.ts';
import type { Preview } from '../../../server/shared/staff-api.ts';
import { t } from '../../locale.ts';
import { Outcome, useAction } from '../forms.tsx';
import { ask } from '../requests.ts';
import { Moved, MovedPeople } from './moved.tsx';

interface PreviewedFormProps<Answer> {
  readonly route: string;
  readonly button: string;
  /** What to send. It may throw a `Failure`. */
  readonly body: (fields: FormData) => object;
  /** Asked even if no total moves. */
  readonly warning?: string;
  readonly disabled?: boolean;
  readonly onSaved?: (answer: Answer) => void;
  readonly children?: ComponentChildren;
}

/** A form whose change may move grades. It shows who would move, and asks, before it saves. */
export function PreviewedForm<Answer>({
  route,
  button,
  body,
  warning,
  disabled,
  onSaved,
  children,
}: PreviewedFormProps<Answer>): JSX.Element {
  const action = useAction();
  const submit = useRef<HTMLButtonElement>(null);
  const [asked, setAsked] = useState<{ readonly sent: object; readonly preview: Preview }>();
  const close = (): void => {
    setAsked(undefined);
    submit.current?.focus();
  };
  const save = async (sent: object): Promise<Text> => {
    const answer = await ask<Answer>(route, 'POST', sent);
    onSaved?.(answer);
    return message('staff.saved');
  };
  const propose = async (fields: FormData): Promise<Text> => {
    const sent = body(fields);
    const preview = await ask<Preview>(route, 'POST', { ...sent, preview: true });
    if (preview.changes?.length === 0 && !preview.orphans && !warning) return await save(sent);
    setAsked({ sent, preview });
    return '';
  };
  return (
    <form
      onInput={() => setAsked(undefined)}
      onSubmit={(event) => {
        event.preventDefault();
        const fields = new FormData(event.currentTarget);
        action.start(() => propose(fields));
      }}
    >
      {children}
      <button ref={submit} type="submit" disabled={disabled} class={asked || disabled ? undefined : 'primary'}>
        {button}
      </button>
      {asked && (
        <Question
          preview={asked.preview}
          warning={warning}
          onNo={close}
          onYes={() => {
            close();
            action.start(() => save(asked.sent));
          }}
        />
      )}
      <Outcome action={action} />
    </form>
  );
}

interface QuestionProps {
  readonly preview?: Preview;
  readonly warning?: string;
  readonly onYes: () => void;
  readonly onNo: () => void;
  readonly children?: ComponentChildren;
}

export function Question({ preview, warning, onYes, onNo, children }: QuestionProps): JSX.Element {
  const box = useRef<HTMLFieldSetElement>(null);
  useEffect(() => box.current?.focus(), []);
  const { changes, orphans = 0, people } = preview ?? {};
  return (
    <fieldset ref={box} class="question" tabIndex={-1} aria-label={t('preview.title')}>
      <strong>{t('preview.title')}</strong>
      {warning && <p>{warning}</p>}
      {children}
      {people && <MovedPeople people={people} hasPoints={changes !== null} />}
      {orphans > 0 && <p>{t('preview.orphans', { count: orphans })}</p>}
      {changes === null && <p>{t('preview.needs-runs')}</p>}
      {changes && <p>{changes.length > 0 ? t('preview.moves', { count: changes.length }) : t('preview.nobody')}</p>}
      {changes && changes.length > 0 && <Moved changes={changes} />}
      <div class="controls">
        <button type="button" class="primary" onClick={onYes}>
          {t('preview.confirm')}
        </button>
        <button type="button" onClick={onNo}>
          {t('preview.cancel')}
        </button>
      </div>
    </fieldset>
  );
}
