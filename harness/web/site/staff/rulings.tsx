// Deciding what a run counts as, whatever the judge made of it.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../locale.ts';
import { Field } from '../forms.tsx';
import { PreviewedForm } from './previewed-form.tsx';

interface Props {
  readonly team: string;
  readonly instances: readonly string[];
}

export function ReasonField({ hint }: { readonly hint?: string }): JSX.Element {
  return (
    <Field label={t('staff.reason')} hint={hint}>
      {(control) => <input {...control} name="reason" required maxLength={1000} />}
    </Field>
  );
}

export function CountAsFailed({ team, instances }: Props): JSX.Element {
  return (
    <details>
      <summary>{t('ruling.as-failed')}</summary>
      <PreviewedForm
        route="rulings"
        button={t('ruling.save')}
        body={(fields) => ({ team, instances, as: 'failed', reason: fields.get('reason') })}
      >
        <ReasonField hint={t('ruling.failed-hint')} />
      </PreviewedForm>
    </details>
  );
}

export function RulingForm({ team, instances }: Props): JSX.Element {
  const [outcome, setOutcome] = useState('failed');
  const body = (fields: FormData): object => ({
    team,
    // None means all.
    instances: fields.getAll('instance').filter(Boolean),
    as: outcome === 'value' ? fields.get('value') : outcome,
    reason: fields.get('reason'),
  });
  return (
    <PreviewedForm route="rulings" button={t('ruling.save')} body={body}>
      <Field label={t('runs.instance')}>
        {(control) => (
          <select {...control} name="instance">
            {instances.map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
            {instances.length > 1 && <option value="">{t('ruling.every-instance')}</option>}
          </select>
        )}
      </Field>
      <Field label={t('ruling.counts-as')}>
        {(control) => (
          <select {...control} value={outcome} onInput={({ currentTarget }) => setOutcome(currentTarget.value)}>
            {(['failed', 'value', 'judged'] as const).map((choice) => (
              <option key={choice} value={choice}>
                {t(`ruling.${choice}`)}
              </option>
            ))}
          </select>
        )}
      </Field>
      {outcome === 'value' && (
        <Field label={t('ruling.the-value')}>
          {(control) => <input {...control} name="value" type="number" step="any" required />}
        </Field>
      )}
      <ReasonField />
    </PreviewedForm>
  );
}
