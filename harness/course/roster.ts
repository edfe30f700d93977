import { columnsNamed, findColumn, readTable, requiredCell, rowError, withColumns } from '../input/table-file.ts';
import { MEMBER_COLUMN, TEAM_COLUMN } from './columns.ts';
import { foldName, type Student } from './student.ts';

export { foldName, type Student };

export interface RosterOptions {
  readonly encoding?: string;
  /** The most members that a team may have. */
  readonly teamSize: number;
  readonly warn: (message: string) => void;
}

const NAME_COLUMN = ['name', 'student name', 'full name', '姓名'];
const LIST_COLUMN = ['members', 'students'];
const NUMBERED_COLUMNS = MEMBER_COLUMN.flatMap((name) => Array.from('123456789', (digit) => name + digit));

/** Reads a roster with a row per student (team, member, name) or per team (team, member1 … member4, or members). */
export async function readRoster(path: string, { encoding, teamSize }: RosterOptions): Promise<Student[]> {
  const format = withColumns(TEAM_COLUMN, [...MEMBER_COLUMN, ...LIST_COLUMN, ...NUMBERED_COLUMNS]);
  const table = readTable(path, format, encoding);
  const teamColumn = findColumn(table, TEAM_COLUMN);
  const perTeam = columnsNamed(table.header, [...LIST_COLUMN, ...NUMBERED_COLUMNS]);
  const memberColumns = perTeam.length > 0 ? perTeam : [findColumn(table, MEMBER_COLUMN)];
  const nameColumn = perTeam.length > 0 ? -1 : findColumn(table, NAME_COLUMN);
  const isList = columnsNamed(table.header, LIST_COLUMN).length > 0;

  const students: Student[] = [];
  const lines = new Map<string, number>();
  const teams = new Map<string, { readonly spelling: string; size: number }>();
  for (const row of table.rows) {
    const spelling = requiredCell(table, row, teamColumn);
    const team = teams.get(foldName(spelling)) ?? { spelling, size: 0 };
    teams.set(foldName(spelling), team);
    const ids = memberColumns.flatMap((column) =>
      isList ? row.cells[column].split(/[\s,;|、，]+/) : row.cells[column],
    );
    if (!ids.some(Boolean)) throw rowError(table, row, `team "${spelling}" has no member on this line`);
    for (const id of ids.filter(Boolean)) {
      if (/^\d[.,]\d+e\+\d+$/i.test(id)) {
        throw rowError(table, row, `the id "${id}" was rounded by a spreadsheet; format the column as text`);
      }
      const earlier = lines.get(foldName(id));
      if (earlier !== undefined) throw rowError(table, row, `"${id}" is already on line ${earlier}`);
      if (++team.size > teamSize) throw rowError(table, row, `team "${spelling}" has more than ${teamSize} members`);
      lines.set(foldName(id), row.line);
      students.push({ id, name: row.cells[nameColumn] ?? '', team: team.spelling, otherIds: [] });
    }
  }
  if (students.length === 0) throw rowError(table, table.header, 'there are no students under the header');
  return students;
}
