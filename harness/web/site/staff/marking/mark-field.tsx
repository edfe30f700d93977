import type { JSX } from 'preact';
import type { Criterion } from '../../../../course/rubric.ts';
import type { TeamMarks } from '../../../../server/shared/grades-api.ts';
import { t } from '../../../locale.ts';
import { Field } from '../../forms.tsx';
import { type Draft, isSamePlace, sheetAt, storedAt } from './drafts.ts';

interface MarkFieldProps {
  readonly view: TeamMarks;
  readonly draft: Draft;
  readonly student: string | null;
  /** Without one, it is the comment. */
  readonly criterion?: Criterion;
}

/** It follows the server until it is typed in. If another marker then saves it, both versions are shown to choose from. */
export function MarkField({ view, draft, student, criterion }: MarkFieldProps): JSX.Element {
  const place = { student, criterion: criterion?.name ?? null };
  const [stored = '', edit] = [storedAt(view, place), draft.at(place)];
  const set = (typed: string, expected: string): void =>
    draft.change((edits) => [
      ...edits.filter((other) => !isSamePlace(other, place)),
      ...(typed === expected ? [] : [{ ...place, typed, expected }]),
    ]);
  const control = {
    value: edit?.typed ?? stored,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) =>
      set(currentTarget.value, edit?.expected ?? stored),
  };
  const commentLabel = student === null ? t('marking.comment') : t('marking.own-comment');
  const label = criterion ? t('marking.criterion', { name: criterion.name, outOf: criterion.points }) : commentLabel;
  return (
    <>
      <Field label={label} hint={student === null && criterion?.description}>
        {(ids) =>
          criterion ? (
            // A number control would change a mark when the wheel turns over it.
            <input {...ids} {...control} type="text" inputMode="decimal" autocomplete="off" class="mark" />
          ) : (
            <textarea {...ids} {...control} rows={student === null ? 6 : 2} dir="auto" />
          )
        }
      </Field>
      {edit && edit.expected !== stored && edit.typed.trim() !== stored && (
        <div class="question" role="alert">
          <p class="comment">
            {t('marking.theirs', { by: sheetAt(view, student)?.by ?? '', value: stored || t('value.none') })}
          </p>
          <div class="controls">
            {!criterion && (
              <button type="button" onClick={() => set(`${stored}\n\n${edit.typed}`, stored)}>
                {t('marking.keep-both')}
              </button>
            )}
            <button type="button" onClick={() => set(edit.typed, stored)}>
              {t('marking.keep-mine')}
            </button>
            <button type="button" onClick={() => set(stored, stored)}>
              {t('marking.take-theirs')}
            </button>
          </div>
        </div>
      )}
    </>
  );
}
