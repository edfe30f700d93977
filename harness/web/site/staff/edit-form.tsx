// A form over stored values. Fields that this person has not touched follow the server, and are never sent.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { message } from '../../../messages/message.ts';
import type { Value, Values } from '../../../server/shared/staff-api.ts';
import { t } from '../../locale.ts';
import { Field } from '../forms.tsx';
import { Failure } from '../requests.ts';
import { PreviewedForm } from './previewed-form.tsx';
import { valueText } from './words.ts';

export interface EditField {
  readonly name: string;
  readonly label: string;
  readonly hint?: string;
  readonly disabled?: boolean;
  readonly type: 'text' | 'number' | 'datetime-local' | 'checkbox' | 'select';
  readonly choices?: ReadonlyArray<readonly [value: string, label: string]>;
  readonly rules?: {
    readonly min?: number;
    readonly max?: number;
    readonly step?: number | 'any';
    readonly required?: boolean;
  };
}

interface EditFormProps {
  readonly route: string;
  readonly button: string;
  readonly fields: readonly EditField[];
  readonly values: Values;
  /** `expected` holds what each changed field showed when this person began to change it. */
  readonly body: (changes: Values, expected: Values) => object;
  readonly warning?: (changes: Values) => string | undefined;
}

interface Edit {
  /** As the control holds it. */
  readonly typed: string | boolean;
  readonly expected: Value;
}

export function EditForm({ route, button, fields, values, body, warning }: EditFormProps): JSX.Element {
  const [edits, setEdits] = useState<Readonly<Record<string, Edit | undefined>>>({});
  const edit = (name: string, next: Edit | undefined): void => setEdits((last) => ({ ...last, [name]: next }));
  const changed = fields.flatMap((field) => {
    const own = edits[field.name];
    const value = own && formValue(field, own.typed);
    return own && value !== undefined && value !== own.expected
      ? { name: field.name, value, expected: own.expected }
      : [];
  });
  const changes = Object.fromEntries(changed.map(({ name, value }) => [name, value]));
  const send = (): object => {
    if (changed.length === 0) throw new Failure(message('staff.nothing-changed'));
    return body(changes, Object.fromEntries(changed.map(({ name, expected }) => [name, expected])));
  };
  return (
    <PreviewedForm
      route={route}
      button={button}
      body={send}
      disabled={fields.every(({ disabled }) => disabled)}
      warning={warning?.(changes)}
      onSaved={() => setEdits({})}
    >
      <div class="fields">
        {fields.map((field) => {
          const { name } = field;
          const own = name in changes || edits[name]?.expected === values[name] ? edits[name] : undefined;
          const isOvertaken = own && values[name] !== own.expected && values[name] !== changes[name];
          // The buttons go once one is pressed, so the focus returns to the field.
          const settle = (button: HTMLElement, next: Edit | undefined): void => {
            button.closest('div')?.querySelector<HTMLElement>('input, select')?.focus();
            edit(name, next);
          };
          return (
            <div key={name} class={name in changes ? 'edited' : undefined}>
              <Control
                field={field}
                typed={own?.typed ?? (field.type === 'checkbox' ? values[name] === true : String(values[name] ?? ''))}
                onType={(typed) => edit(name, { typed, expected: own ? own.expected : values[name] })}
              />
              {isOvertaken && (
                <p role="alert" class="banner">
                  {t('staff.overtaken', { value: valueText(values[name]) })}{' '}
                  <button type="button" onClick={({ currentTarget }) => settle(currentTarget, undefined)}>
                    {t('staff.take-theirs')}
                  </button>{' '}
                  <button
                    type="button"
                    onClick={({ currentTarget }) => settle(currentTarget, { ...own, expected: values[name] })}
                  >
                    {t('staff.keep-mine')}
                  </button>
                </p>
              )}
            </div>
          );
        })}
      </div>
    </PreviewedForm>
  );
}

function formValue({ type }: EditField, typed: string | boolean): Value {
  if (typeof typed === 'boolean') return typed;
  if (typed.trim() === '') return null;
  return type === 'number' ? Number(typed) : typed.trim();
}

interface ControlProps {
  readonly field: EditField;
  readonly typed: string | boolean;
  readonly onType: (typed: string | boolean) => void;
}

function Control({ field: { label, hint, disabled, type, choices, rules }, typed, onType }: ControlProps): JSX.Element {
  if (type === 'checkbox') {
    return (
      <label class="tick">
        <input
          type="checkbox"
          disabled={disabled}
          checked={typed === true}
          onInput={({ currentTarget }) => onType(currentTarget.checked)}
        />
        <span>
          <bdi>{label}</bdi> {hint && <span class="muted small">{hint}</span>}
        </span>
      </label>
    );
  }
  const shared = {
    disabled,
    value: String(typed),
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) => onType(currentTarget.value),
  };
  return (
    <Field label={label} hint={hint}>
      {(control) =>
        type === 'select' ? (
          <select {...control} {...shared}>
            {choices?.map(([value, text]) => (
              <option key={value} value={value}>
                {text}
              </option>
            ))}
          </select>
        ) : (
          <input {...control} {...shared} {...rules} type={type as 'text'} />
        )
      }
    </Field>
  );
}
