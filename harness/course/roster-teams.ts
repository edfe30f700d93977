import { columnsNamed, foldTitle, type Row, rowError, type Table, type TableOptions } from '../input/table.ts';
import { foldName } from '../support/fold-name.ts';
import { groupBy } from '../support/group-by.ts';
import { GROUP_ID_COLUMN } from './columns.ts';
import { filledCells } from './people.ts';
import { teamNameWithId } from './student.ts';

const NO_TEAM = /^(?:[-–—]+|n\/a|no (?:group|team)s?|未分組|沒有分組|無)$/i;

/** The column of a site's group numbers, if there is one beside the teams' names. */
export function groupIdColumn({ header }: Table, rows: readonly Row[], teamColumn: number): number | undefined {
  return columnsNamed(header, GROUP_ID_COLUMN).find(
    (column) => column !== teamColumn && filledCells(rows, column).length > 0,
  );
}

/** Each row's team, empty for none. Groups with one name and different numbers are different teams. */
export function teamsOfRows(
  table: Table,
  rows: readonly Row[],
  column: number,
  { teamSize, warn }: TableOptions & { readonly teamSize: number },
): Map<Row, string> {
  const idColumn = groupIdColumn(table, rows, column);
  const teams = new Map<Row, string>();
  for (const [name, own] of groupBy(rows, nameReader(table, rows, column, teamSize))) {
    const ids = name === '' || idColumn === undefined ? [] : [...new Set(filledCells(own, idColumn))];
    for (const row of own) {
      const id = row.cells[idColumn ?? -1];
      if (ids.length > 1 && !ids.includes(id))
        throw rowError(
          table,
          row,
          `${ids.length} groups are called "${name}", and this line has no group id to say which`,
        );
      teams.set(row, ids.length > 1 ? teamNameWithId(name, id) : name);
    }
    if (ids.length < 2) continue;
    const names = ids.map((id) => `"${teamNameWithId(name, id)}"`).join(', ');
    warn(`${table.path}: ${ids.length} groups are called "${name}", so they play as ${names}`);
  }
  return teams;
}

/** Makes the reader of the team's name on a row, in its first spelling. */
function nameReader(table: Table, rows: readonly Row[], column: number, teamSize: number): (row: Row) => string {
  // Moodle lists all of a student's groups, sections too.
  const listsGroups = foldTitle(table.header.cells[column]) === 'groups';
  const groupsIn = ({ cells }: Row): string[] => (listsGroups ? cells[column].split(', ') : [cells[column]]);
  const sizes = new Map<string, number>();
  for (const group of rows.flatMap(groupsIn)) sizes.set(group, (sizes.get(group) ?? 0) + 1);
  const wholeCells = rows.map(({ cells }) => cells[column]);
  const spellings = new Map<string, string>();
  return (row) => {
    const [cell, groups] = [row.cells[column], groupsIn(row)];
    requireUndamaged(table, row, cell);
    const isOneName =
      groups.length === 1 ||
      groups.every((group) => sizes.get(group) === wholeCells.filter((other) => other === cell).length);
    const [team, second] = isOneName ? [cell] : groups.filter((group) => (sizes.get(group) ?? 0) <= teamSize);
    if (team === undefined || second !== undefined)
      throw rowError(table, row, `"${cell}" is several groups; leave only the team`);
    if (NO_TEAM.test(team)) return '';
    if (!spellings.has(foldName(team))) spellings.set(foldName(team), team);
    return spellings.get(foldName(team)) ?? team;
  };
}

export function requireUndamaged(table: Table, row: Row, cell: string): void {
  if (/^\d[.,]\d+e\+\d+$/i.test(cell)) {
    throw rowError(table, row, `the id "${cell}" was rounded by a spreadsheet; format the column as text`);
  }
  if (/^#(?:N\/A|[A-Z/0]+[!?])$/.test(cell)) {
    throw rowError(table, row, `"${cell}" is a formula with no result; fix it in a spreadsheet, and save again`);
  }
}
