import type { Cell, Column } from './subject.ts';

/** The values on one instance that a rule doubts. */
export interface Case {
  readonly column: Column;
  readonly cells: readonly Cell[];
}

/** The instances on which `find` doubts any value. A finding tells of the first, and names them all. */
export function casesOf(columns: readonly Column[], find: (column: Column) => readonly Cell[]): Case[] {
  return columns.map((column) => ({ column, cells: find(column) })).filter(({ cells }) => cells.length > 0);
}

export function namesIn(cases: readonly Case[]): { teams: string[]; instances: string[] } {
  return {
    teams: [...new Set(cases.flatMap(({ cells }) => cells.map(({ team }) => team)))],
    instances: cases.map(({ column }) => column.name),
  };
}

/** The first cell of each value. */
export function distinctValues(cells: readonly Cell[]): Cell[] {
  return cells.filter((cell, place) => place === 0 || differ(cell.number, cells[place - 1].number));
}

/** By more than the rounding of a checker's sums. */
export function differ(a: number, b: number): boolean {
  return Math.abs(a - b) > 1e-9 * Math.max(Math.abs(a), Math.abs(b));
}
