import { readLimited } from '../input/read-file.ts';
import {
  columnsNamed,
  findColumn,
  type Row,
  rowError,
  type Table,
  type TableOptions,
  warnOfUnusedColumns,
} from '../input/table.ts';
import { parseTable } from '../input/table-file.ts';
import { foldName } from '../support/fold-name.ts';
import { plural, someNames } from '../support/plural.ts';
import { SECTION_COLUMN, TEAM_COLUMN } from './columns.ts';
import { columnsOf, peopleIn, studentRows } from './people.ts';
import { FORM_TEAMS_FORMAT, ROSTER_FORMAT, rosterMemberColumns } from './roster-columns.ts';
import { groupIdColumn, requireUndamaged, teamsOfRows } from './roster-teams.ts';
import type { Student } from './student.ts';

export interface RosterOptions extends TableOptions {
  /** The most members that a team may have. */
  readonly teamSize: number;
  /** Students make their own teams, so it is no fault that the roster gives none. */
  readonly formTeams?: boolean;
}

interface Entry {
  readonly student: Student;
  readonly row: Row;
}

/** Reads a roster with a row per student or a row per team, or a course site's table of groups or participants. */
export async function readRoster(path: string, options: RosterOptions): Promise<Student[]> {
  return await parseRoster(path, readLimited(path, 'table'), options);
}

/** `name` is what messages call the file. */
export async function parseRoster(name: string, bytes: Buffer, options: RosterOptions): Promise<Student[]> {
  const table = await parseTable(name, bytes, options.formTeams ? FORM_TEAMS_FORMAT : ROSTER_FORMAT, options);
  const rows = studentRows(table);
  if (rows.length === 0) throw rowError(table, table.header, 'there are no students under the header');
  const teamColumn = findColumn(table, TEAM_COLUMN);
  const members = rosterMemberColumns(table, rows);
  const teams = teamColumn < 0 ? undefined : teamsOfRows(table, rows, teamColumn, options);
  const groupIds = groupIdColumn(table, rows, teamColumn);
  const [sectionColumn] = teams && groupIds === undefined ? columnsNamed(table.header, SECTION_COLUMN) : [];
  const entries = rows.flatMap((row) => {
    const team = teams?.get(row);
    const section = row.cells[sectionColumn];
    const people = members.flatMap((member) => peopleIn(row, member));
    if (people.length === 0)
      throw rowError(table, row, `${team ? `team "${team}" has` : 'there is'} no member on this line`);
    return people.map(({ ids: [id, ...others], name }): Entry => {
      requireUndamaged(table, row, id);
      const otherIds = [...new Set(others)].filter((other) => foldName(other) !== foldName(id));
      return { student: { id, name, team: team ?? id, otherIds, ...(section && { section }) }, row };
    });
  });
  const students = distinctStudents(table, entries, members.length > 1, options.teamSize);

  warnOfUnusedColumns(table, [teamColumn, groupIds ?? -1, ...members.flatMap(columnsOf)], options);
  if (options.formTeams) return students;
  const teamless = students.filter(({ team }) => team === '').map(({ id }) => id);
  if (teamColumn < 0) options.warn(`${table.path}: there is no team column, so each student is a team`);
  if (teamless.length > 0) {
    const advice = 'Any upload of theirs plays alone. If team cells were merged, give the xlsx: CSV loses the merge';
    options.warn(
      `${table.path}: ${plural(teamless.length, 'student has', 'students have')} no team: ${someNames(teamless)}. ${advice}`,
    );
  }
  return students;
}

/** With several members a row, a student may come again within the team: as everyone's leader, or a partner's partner. */
function distinctStudents(table: Table, entries: readonly Entry[], mayRepeat: boolean, teamSize: number): Student[] {
  const firstEntries = new Map<string, Entry>();
  const sizes = new Map<string, number>();
  for (const { student, row } of entries) {
    const { id, team } = student;
    const first = firstEntries.get(foldName(id));
    if (first) {
      if (!mayRepeat || first.student.team !== team)
        throw rowError(table, row, `"${id}" is already on line ${first.row.line}`);
      first.student.name ||= student.name;
      first.student.otherIds = [...new Set([...first.student.otherIds, ...student.otherIds])];
      continue;
    }
    firstEntries.set(foldName(id), { student, row });
    sizes.set(team, (sizes.get(team) ?? 0) + 1);
    if (team !== '' && (sizes.get(team) ?? 0) > teamSize) {
      throw rowError(
        table,
        row,
        `team "${team}" has more than ${plural(teamSize, 'member')}; if it may, raise the setting team-size`,
      );
    }
  }
  return [...firstEntries.values()].map(({ student }) => student);
}
