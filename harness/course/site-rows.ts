import { columnsNamed, type Row, rowError, type Table } from '../input/table.ts';
import { MEMBER_COLUMN } from './columns.ts';
import { nameColumnsOf } from './member-columns.ts';
import { nameIn, separateNamesFromIds, studentRows } from './people.ts';
import { rosteredColumns, studentsById, studentsByName } from './roster-index.ts';
import type { Student } from './student.ts';

export interface SiteRow {
  readonly row: Row;
  /** What to call the row in a message. */
  readonly label: string;
  readonly student: Student | undefined;
  readonly isByName: boolean;
}

/** Matches each row of a site's table to the roster: by id, or else by a name that only one row and one student have. */
export function matchRows(table: Table, roster: readonly Student[]): SiteRow[] {
  const rows = studentRows(table);
  const member = separateNamesFromIds(
    { ...nameColumnsOf(table.header), ids: columnsNamed(table.header, MEMBER_COLUMN), isList: false },
    rows,
  );
  const idColumns = rosteredColumns(rows, member.ids, roster);
  const clues = rows.map((row) => {
    const name = nameIn(row, member) || row.cells[columnsNamed(table.header, ['student'])[0]] || '';
    const id = idColumns.map((column) => row.cells[column]).find(Boolean) ?? '';
    const [byId, byName] = [studentsById(id, roster), studentsByName(name, roster)];
    // A site's short number may be a seat number by chance.
    if (byId.length === 1 && /^\d{1,6}$/.test(id) && byName.length > 0 && !byName.includes(byId[0])) {
      throw rowError(
        table,
        row,
        `the id "${id}" is ${byId[0].name || byId[0].id} on the roster, but the name here is ${name}`,
      );
    }
    return { row, label: name || id || `line ${row.line}`, student: byId.length === 1 ? byId[0] : undefined, byName };
  });
  const taken = new Map<Student, Row>();
  for (const { row, student } of clues) {
    const earlier = student && taken.get(student);
    if (earlier) throw rowError(table, row, `"${student.id}" is already on line ${earlier.line}`);
    if (student) taken.set(student, row);
  }
  const unmatched = clues.filter(({ student }) => !student);
  return clues.map(({ row, label, student, byName }) => {
    if (student) return { row, label, student, isByName: false };
    const [namesake, second] = byName.filter((other) => !taken.has(other));
    const isUnique = !second && unmatched.filter((other) => other.byName.includes(namesake)).length === 1;
    return { row, label, student: isUnique ? namesake : undefined, isByName: isUnique };
  });
}
