import { message } from '../../../../messages/message.ts';
import type { TeamMarks } from '../../../../server/shared/grades-api.ts';
import { groupBy } from '../../../../support/group-by.ts';
import { ask, Failure } from '../../requests.ts';
import { goTo, linkTo } from '../../router.ts';
import { type Draft, type Edit, isSamePlace, storedAt, WINDOW } from './drafts.ts';

export function marksRoute(team: string): string {
  return `marks/${encodeURIComponent(team)}?${WINDOW}`;
}

/** Null for an empty field, and NaN for what is no number. A decimal comma and full-width digits are understood. */
export function pointsIn(typed: string): number | null {
  const text = typed.normalize('NFKC').trim().replace(/[,。]/, '.');
  if (text === '') return null;
  return /^(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : Number.NaN;
}

/** Sends only what was typed, a sheet at a time. `onSaved` gets the marks as they are after each. */
export async function saveMarks(view: TeamMarks, draft: Draft, onSaved: (view: TeamMarks) => void): Promise<void> {
  const edits = draft.edits.filter((edit) => storedAt(view, edit) !== undefined);
  for (const { name, points: outOf } of view.criteria) {
    const wrong = edits.find(({ criterion, typed }) => criterion === name && !((pointsIn(typed) ?? 0) <= outOf));
    if (wrong) throw new Failure(message('marking.not-a-mark', { name, typed: wrong.typed, outOf }));
  }
  const sheets = groupBy(edits, ({ student }) => student ?? '');
  // Saving says that the newer report has been read, even if no mark changes.
  if (view.isReplaced && !sheets.has('')) sheets.set('', []);
  for (const [student, sent] of sheets) {
    const body = {
      ...fieldsOf(sent, 'typed'),
      expected: fieldsOf(sent, 'expected'),
      student: student || undefined,
      paper: view.paperHash,
    };
    const after = await ask<TeamMarks>(marksRoute(view.team), 'PUT', body);
    onSaved(after);
    // What was typed while the request was on its way stays.
    draft.change((now) =>
      now.flatMap((edit) => {
        const saved = sent.find((other) => isSamePlace(other, edit));
        if (saved === undefined) return edit;
        return saved.typed === edit.typed ? [] : { ...edit, expected: storedAt(after, edit) ?? '' };
      }),
    );
  }
}

/** Resolves to whether there is one. */
export async function openNextUnmarked(after = ''): Promise<boolean> {
  const { team } = await ask<{ team: string | null }>(`marking/next?${WINDOW}`, 'POST', { after });
  if (team !== null) goTo(linkTo(['marking', team]));
  return team !== null;
}

function fieldsOf(edits: readonly Edit[], version: 'typed' | 'expected'): object {
  return {
    marks: Object.fromEntries(
      edits.flatMap((edit) => (edit.criterion === null ? [] : [[edit.criterion, pointsIn(edit[version])]])),
    ),
    comment: edits.find(({ criterion }) => criterion === null)?.[version],
  };
}
