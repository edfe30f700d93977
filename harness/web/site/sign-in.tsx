import type { JSX } from 'preact';
import { t } from '../locale.ts';
import { Field, Form } from './forms.tsx';
import { Screen } from './screen.tsx';
import { dismissNotice, signIn } from './session.ts';

export function SignIn(): JSX.Element {
  const send = async (fields: FormData): Promise<string> => {
    dismissNotice();
    await signIn(String(fields.get('token')));
    return '';
  };
  return (
    <Screen title={t('site.sign-in')}>
      <section class="narrow">
        <Form button={t('site.sign-in')} send={send}>
          <Field label={t('site.token')} hint={t('site.token-lost')}>
            {(control) => <input {...control} name="token" type="password" autocomplete="current-password" required />}
          </Field>
        </Form>
      </section>
    </Screen>
  );
}
