import { columnsNamed, findColumn, type Row, rowError, type Table, type TableFormat } from '../input/table.ts';
import { foldName } from '../support/fold-name.ts';
import { AMBIGUOUS_ID_COLUMN, GROUP_ID_COLUMN, SITE_COLUMN, TEAM_COLUMN } from './columns.ts';
import { findMemberColumns, isAboutPeople, type MemberColumns } from './member-columns.ts';
import { columnsOf, filledCells, holdsNames, separateNamesFromIds } from './people.ts';

const CHECKMARK = /^(?:y|n|yes|no|true|false|[vxo01*✓✔★是否]|leader|組長)$/i;

export const ROSTER_FORMAT: TableFormat = {
  findHeader: (rows) => {
    const named = rows.findIndex((row) => hasTeams(row) && findMemberColumns(row).length > 0);
    return named >= 0 ? named : rows.findIndex(listsIndividuals);
  },
  expected: 'the columns team, member',
  isPreferred: hasTeams,
};

/** Where students make their own teams, a column that is not understood is no reason to refuse a list of them. */
export const FORM_TEAMS_FORMAT: TableFormat = {
  ...ROSTER_FORMAT,
  findHeader: (rows) => {
    const understood = ROSTER_FORMAT.findHeader(rows);
    return understood >= 0 ? understood : rows.findIndex((row) => findMemberColumns(row).length === 1);
  },
  expected: 'the column id',
};

function hasTeams(header: Row): boolean {
  return columnsNamed(header, TEAM_COLUMN).length > 0;
}

/** Outside a site's own table, a column that is not understood may well be the teams. */
function listsIndividuals(header: Row): boolean {
  const isUnderstood = header.cells.every((title) => title === '' || isAboutPeople(title));
  return findMemberColumns(header).length === 1 && (isUnderstood || columnsNamed(header, SITE_COLUMN).length > 0);
}

/** Finds the columns that hold students. Refuses an unknown column that may hold more, since they would get no grade. */
export function rosterMemberColumns(table: Table, rows: readonly Row[]): MemberColumns[] {
  const all = findMemberColumns(table.header).map((member) => separateNamesFromIds(member, rows));
  const isWide = hasRowPerTeam(table, rows);
  const candidates = filterUnlessEmpty(
    all,
    (member) => (isWide || !holdsCheckmarks(member, rows)) && !describesTeam(member, all, table.header, rows),
  );
  const members = filterUnlessEmpty(candidates, ({ ids }) => !holdsNames(rows, ids[0]));
  const isSiteTable = all.length === 1 && columnsNamed(table.header, SITE_COLUMN).length > 0;
  if (isSiteTable) return members;

  const bestIds = members.map(({ ids }) => ids[0]);
  const known = new Set(cellsOf([...bestIds, ...members.flatMap(({ name }) => name ?? [])], rows).map(foldName));
  const patterns = new Set(cellsOf(bestIds, rows).map(idPattern));
  // With a row per student, a known title is about that student.
  const understood = [
    ...columnsNamed(table.header, [...TEAM_COLUMN, ...GROUP_ID_COLUMN]),
    ...(isWide ? [] : all.flatMap(columnsOf)),
  ];
  for (const [column, title] of table.header.cells.entries()) {
    const cells = filledCells(rows, column);
    if (understood.includes(column) || cells.every((cell) => known.has(foldName(cell)))) continue;
    const refusal = (cause: string): Error => rowError(table, table.header, `the column "${title}" ${cause}`);
    if (candidates.some(({ ids }) => ids[0] === column)) {
      throw refusal('has names where others have ids; give the ids, or remove it');
    }
    if (
      new Set(cells).size === cells.length &&
      cells.every((cell) => /\d{3}/.test(cell) && patterns.has(idPattern(cell)))
    ) {
      throw refusal('seems to hold more students; call it "member 2" if so, or else remove it');
    }
  }
  return members;
}

function filterUnlessEmpty(members: MemberColumns[], keeps: (member: MemberColumns) => boolean): MemberColumns[] {
  return members.some(keeps) ? members.filter(keeps) : members;
}

function hasRowPerTeam(table: Table, rows: readonly Row[]): boolean {
  const column = findColumn(table, TEAM_COLUMN);
  return column >= 0 && new Set(filledCells(rows, column)).size === filledCells(rows, column).length;
}

/** Beside a row per student, "leader" may be a checkmark, and "members" their count. */
function holdsCheckmarks({ ids, isList }: MemberColumns, rows: readonly Row[]): boolean {
  return cellsOf(ids, rows).every((cell) => CHECKMARK.test(cell) || (isList && cell.length === 1));
}

/** Beside "member 1", a bare "id" is the row's number and "email" the team's address, unless they look like its ids. */
function describesTeam(
  { ids }: MemberColumns,
  all: readonly MemberColumns[],
  header: Row,
  rows: readonly Row[],
): boolean {
  if (!columnsNamed(header, AMBIGUOUS_ID_COLUMN).includes(ids[0])) return false;
  const others = all.flatMap((member) =>
    member.ids === ids || holdsCheckmarks(member, rows) || holdsNames(rows, member.ids[0]) ? [] : member.ids[0],
  );
  const patterns = new Set(cellsOf(others, rows).map(idPattern));
  return patterns.size > 0 && !filledCells(rows, ids[0]).some((cell) => patterns.has(idPattern(cell)));
}

function cellsOf(columns: readonly number[], rows: readonly Row[]): string[] {
  return columns.flatMap((column) => filledCells(rows, column));
}

/** B05705001 is a99999999. */
function idPattern(id: string): string {
  return id.includes('@') ? '@' : id.replace(/[a-z]+/gi, 'a').replace(/\d/g, '9');
}
