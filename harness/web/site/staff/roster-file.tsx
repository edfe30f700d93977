import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { message, type Text } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import { LIMITS } from '../../../server/shared/limits.ts';
import type { RosterPreview, RosterView } from '../../../server/shared/staff-api.ts';
import { Card } from '../../components/card.tsx';
import { Aside } from '../../components/notices.tsx';
import { t, translate } from '../../locale.ts';
import { formOf, readChosenFile } from '../chosen-file.ts';
import { Outcome, useAction } from '../forms.tsx';
import { ask } from '../requests.ts';
import { Question } from './previewed-form.tsx';

const ROUTE = 'staff/roster/read';

/** Loads a whole roster, from the reader's computer or from the server's file, after a preview. */
export function RosterFile({ view: { file, uploaded } }: { readonly view: RosterView }): JSX.Element {
  const action = useAction();
  const chooser = useRef<HTMLInputElement>(null);
  const first = useRef<HTMLButtonElement>(null);
  const [asked, setAsked] = useState<{
    readonly name: string;
    readonly form?: FormData;
    readonly preview: RosterPreview;
  }>();
  const propose = (chosen?: File): void =>
    action.start(async () => {
      setAsked(undefined);
      // A copy, so that what is loaded is what was previewed.
      const form = chosen && formOf(await readChosenFile(chosen, LIMITS.rosterMiB));
      setAsked({
        name: chosen?.name ?? file ?? '',
        form,
        preview: await ask<RosterPreview>(`${ROUTE}?preview`, 'POST', form),
      });
      return '';
    });
  const load = async (version: string, form?: FormData): Promise<Text> => {
    await ask(`${ROUTE}?expected=${version}`, 'POST', form);
    return message('people.was-read');
  };
  const close = (): void => {
    setAsked(undefined);
    first.current?.focus();
  };
  return (
    <Card title={t('people.file')}>
      {uploaded !== null && <p>{t('people.uploaded', { file: uploaded })}</p>}
      <div class="action">
        <button ref={first} type="button" onClick={() => chooser.current?.click()}>
          {t('people.upload')}
        </button>
        <p class="muted small">{t('people.choose-hint', { mib: LIMITS.rosterMiB })}</p>
        <input
          ref={chooser}
          type="file"
          hidden
          onChange={({ currentTarget }) => {
            const chosen = currentTarget.files?.[0];
            if (chosen) propose(chosen);
            // Or choosing the same file again, after correcting it, would do nothing.
            currentTarget.value = '';
          }}
        />
      </div>
      {file !== null && (
        <div class="action">
          <button type="button" onClick={() => propose()}>
            {t('people.read')}
          </button>
          <p class="muted small">{t('people.read-hint', { file })}</p>
        </div>
      )}
      {asked && (
        <Question
          preview={asked.preview}
          warning={t('people.read-warning')}
          onNo={close}
          onYes={() => {
            close();
            action.start(() => load(asked.preview.version, asked.form));
          }}
        >
          <p>
            <strong>
              <bdi>{asked.name}</bdi>
            </strong>
          </p>
          <Remarks preview={asked.preview} />
        </Question>
      )}
      <Outcome action={action} />
    </Card>
  );
}

function Remarks({
  preview: { warnings, staying, edited, people = [] },
}: {
  readonly preview: RosterPreview;
}): JSX.Element {
  const added = people.filter(({ from }) => from === undefined).length;
  const removed = people.filter(({ to }) => to === undefined).length;
  return (
    <>
      {warnings.map((warning) => (
        <Aside key={warning}>{warning}</Aside>
      ))}
      <Aside>{staying.length > 0 && translate(message('preview.stay', { students: firstNames(staying, 10) }))}</Aside>
      <Aside>{edited > 0 && t('preview.edited', { count: edited })}</Aside>
      <p>{t('preview.people', { added, removed, moved: people.length - added - removed })}</p>
    </>
  );
}
