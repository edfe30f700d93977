// `--marks`, which may name a file from each marker.
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../support/errors.ts';
import { groupBy } from '../support/group-by.ts';
import { isBlank, type MarkBook, type MarkEntry } from './mark-book.ts';
import { type MarkRow, type MarksOptions, readMarks } from './marks.ts';
import type { Student } from './student.ts';

/** One entry for each sheet that the files mark. Files that disagree are refused, so their order never matters. */
export async function readMarkFiles(
  paths: readonly string[],
  roster: readonly Student[],
  stored: MarkBook,
  options: MarksOptions,
): Promise<MarkEntry[]> {
  const rows: MarkRow[] = [];
  for (const path of new Set(paths)) rows.push(...(await readMarks(path, roster, options)));
  const entries = [...groupBy(rows, ({ team, student }) => JSON.stringify([team, student])).values()].map(joined);
  return [...groupBy(entries, ({ team }) => team).values()].flatMap((ofTeam) => asTeamEntry(ofTeam, stored) ?? ofTeam);
}

function joined(rows: readonly MarkRow[]): MarkEntry {
  const [{ team, members, student }] = rows;
  for (const [at, row] of rows.entries()) {
    const other = rows.slice(0, at).find((earlier) => disagree(earlier, row));
    if (other) throw new InputError(`${row.place}: "${student ?? team}" has another mark in ${other.place}; keep one`);
  }
  const comments = new Set(rows.flatMap(({ comment }) => comment ?? []));
  return {
    team,
    members,
    student,
    marks: Object.fromEntries(rows.flatMap(({ marks }) => Object.entries(marks))),
    whole: rows.find(({ whole }) => whole !== undefined)?.whole,
    excused: rows.some(({ excused }) => excused) || undefined,
    comment: comments.size > 0 ? [...comments].join('\n\n') : undefined,
  };
}

function disagree(one: MarkEntry, other: MarkEntry): boolean {
  const [a, b] = [one, other].map(({ marks, whole, excused }) =>
    excused ? 'excused' : (whole ?? (Object.keys(marks).length > 0 ? 'by criterion' : undefined)),
  );
  if (a !== undefined && b !== undefined && a !== b) return true;
  return Object.entries(one.marks).some(
    ([name, points]) => Object.hasOwn(other.marks, name) && other.marks[name] !== points,
  );
}

/** A row for each member that all say the same are the team's marks, so that a later change to those reaches everyone. */
function asTeamEntry(entries: readonly MarkEntry[], stored: MarkBook): MarkEntry | undefined {
  const [first, ...others] = entries.map((entry) => ({ ...entry, student: undefined }));
  const isForEach = entries.length === first.members.length && entries.every(({ student }) => student !== undefined);
  const hasOwn = first.members.some((id) => !isBlank(stored.sheetOf(first.team, id)));
  return isForEach && !hasOwn && others.every((other) => isDeepStrictEqual(other, first)) ? first : undefined;
}
