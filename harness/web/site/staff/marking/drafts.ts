// What a marker has typed and not saved. It is kept in the browser, so that a reload or a lost connection loses nothing.
import { useState } from 'preact/hooks';
import type { SheetView, TeamMarks } from '../../../../server/shared/grades-api.ts';
import { actingAs } from '../../requests.ts';

/** One field of the form. With no student it is the team's, and with no criterion it is the comment. */
export interface Place {
  readonly student: string | null;
  readonly criterion: string | null;
}

export interface Edit extends Place {
  readonly typed: string;
  /** What was stored when the marker began to type, to tell whether somebody else has saved since. */
  readonly expected: string;
}

export interface Draft {
  readonly edits: readonly Edit[];
  at(place: Place): Edit | undefined;
  change(update: (edits: readonly Edit[]) => readonly Edit[]): void;
}

/** Names this window to the server, which keeps two markers from being sent to one report. */
export const WINDOW = `window=${windowName()}`;

/** For a browser that stores nothing. */
const inMemory = new Map<string, readonly Edit[]>();

export function useDraft(team: string): Draft {
  const [, redraw] = useState(0);
  const edits = draftOf(team);
  return {
    edits,
    at: (place) => edits.find((edit) => isSamePlace(edit, place)),
    change(update) {
      store(keyOf(team), update(draftOf(team)));
      redraw((count) => count + 1);
    },
  };
}

export function draftOf(team: string): readonly Edit[] {
  const key = keyOf(team);
  try {
    return inMemory.get(key) ?? JSON.parse(localStorage.getItem(key) ?? '[]');
  } catch {
    return [];
  }
}

export function isSamePlace(one: Place, other: Place): boolean {
  return one.student === other.student && one.criterion === other.criterion;
}

export function sheetAt(view: TeamMarks, student: string | null): SheetView | undefined {
  return student === null ? view : view.members.find(({ id }) => id === student);
}

/** As its control shows it. Undefined if the member or the criterion is gone. */
export function storedAt(view: TeamMarks, { student, criterion }: Place): string | undefined {
  const sheet = sheetAt(view, student);
  if (sheet === undefined || criterion === null) return sheet?.comment;
  return Object.hasOwn(sheet.marks, criterion) ? String(sheet.marks[criterion] ?? '') : undefined;
}

function keyOf(team: string): string {
  return JSON.stringify(['marks', location.pathname, actingAs(), team]);
}

function store(key: string, edits: readonly Edit[]): void {
  try {
    if (edits.length > 0) localStorage.setItem(key, JSON.stringify(edits));
    else localStorage.removeItem(key);
    inMemory.delete(key);
  } catch {
    inMemory.set(key, edits);
  }
}

/** It outlasts a reload, or the marker would meet their earlier self. */
function windowName(): string {
  window.name ||= Math.random().toString(36).slice(2);
  return encodeURIComponent(window.name.slice(0, 32));
}
