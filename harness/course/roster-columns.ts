import { columnsNamed, findColumn, type Row, rowError, type Table, type TableFormat } from '../input/table.ts';
import { foldName } from '../support/fold-name.ts';
import { SITE_COLUMN, TEAM_COLUMN, VAGUE_COLUMN } from './columns.ts';
import { columnsOf, filledCells, holdsNames, settleSeat } from './people.ts';
import { isAboutPeople, type Seat, seatsOf } from './seats.ts';

const TICK = /^(?:y|n|yes|no|true|false|[vxo01*✓✔★是否]|leader|組長)$/i;

export const ROSTER_FORMAT: TableFormat = {
  findHeader: (rows) => {
    const named = rows.findIndex((row) => hasTeams(row) && seatsOf(row).length > 0);
    return named >= 0 ? named : rows.findIndex(listsIndividuals);
  },
  expected: 'the columns team, member',
  isPreferred: hasTeams,
};

function hasTeams(header: Row): boolean {
  return columnsNamed(header, TEAM_COLUMN).length > 0;
}

/** Outside a site's own table, a column that is not understood may well be the teams. */
function listsIndividuals(header: Row): boolean {
  const isUnderstood = header.cells.every((title) => title === '' || isAboutPeople(title));
  return seatsOf(header).length === 1 && (isUnderstood || columnsNamed(header, SITE_COLUMN).length > 0);
}

/** The seats that hold students. A column that may hold more of them is refused, since they would get no grade. */
export function rosterSeats(table: Table, rows: readonly Row[]): Seat[] {
  const all = seatsOf(table.header).map((seat) => settleSeat(seat, rows));
  const isWide = hasRowPerTeam(table, rows);
  const candidates = orAll(
    all,
    (seat) => (isWide || !isTicked(seat, rows)) && !isAboutTheRow(seat, all, table.header, rows),
  );
  const seats = orAll(candidates, ({ ids }) => !holdsNames(rows, ids[0]));
  const isSiteTable = all.length === 1 && columnsNamed(table.header, SITE_COLUMN).length > 0;
  if (isSiteTable) return seats;

  const bestIds = seats.map(({ ids }) => ids[0]);
  const known = new Set(cellsOf([...bestIds, ...seats.flatMap(({ name }) => name ?? [])], rows).map(foldName));
  const shapes = new Set(cellsOf(bestIds, rows).map(shapeOf));
  // With a row per student, a known title is about that student.
  const understood = [...columnsNamed(table.header, TEAM_COLUMN), ...(isWide ? [] : all.flatMap(columnsOf))];
  for (const [column, title] of table.header.cells.entries()) {
    const cells = filledCells(rows, column);
    if (understood.includes(column) || cells.every((cell) => known.has(foldName(cell)))) continue;
    const refusal = (cause: string): Error => rowError(table, table.header, `the column "${title}" ${cause}`);
    if (candidates.some(({ ids }) => ids[0] === column)) {
      throw refusal('has names where others have ids; give the ids, or remove it');
    }
    if (
      new Set(cells).size === cells.length &&
      cells.every((cell) => /\d{3}/.test(cell) && shapes.has(shapeOf(cell)))
    ) {
      throw refusal('seems to hold more students; call it "member 2" if so, or else remove it');
    }
  }
  return seats;
}

function orAll(seats: Seat[], keeps: (seat: Seat) => boolean): Seat[] {
  return seats.some(keeps) ? seats.filter(keeps) : seats;
}

function hasRowPerTeam(table: Table, rows: readonly Row[]): boolean {
  const column = findColumn(table, TEAM_COLUMN);
  return column >= 0 && new Set(filledCells(rows, column)).size === filledCells(rows, column).length;
}

/** Beside a row per student, "leader" may be a tick, and "members" their count. */
function isTicked({ ids, isList }: Seat, rows: readonly Row[]): boolean {
  return cellsOf(ids, rows).every((cell) => TICK.test(cell) || (isList && cell.length === 1));
}

/** Beside "member 1", a bare "id" is the row's number and "email" the team's address, unless they look like its ids. */
function isAboutTheRow({ ids }: Seat, all: readonly Seat[], header: Row, rows: readonly Row[]): boolean {
  if (!columnsNamed(header, VAGUE_COLUMN).includes(ids[0])) return false;
  const others = all.flatMap((seat) =>
    seat.ids === ids || isTicked(seat, rows) || holdsNames(rows, seat.ids[0]) ? [] : seat.ids[0],
  );
  const shapes = new Set(cellsOf(others, rows).map(shapeOf));
  return shapes.size > 0 && !filledCells(rows, ids[0]).some((cell) => shapes.has(shapeOf(cell)));
}

function cellsOf(columns: readonly number[], rows: readonly Row[]): string[] {
  return columns.flatMap((column) => filledCells(rows, column));
}

/** B05705001 is a99999999. */
function shapeOf(id: string): string {
  return id.includes('@') ? '@' : id.replace(/[a-z]+/gi, 'a').replace(/\d/g, '9');
}
