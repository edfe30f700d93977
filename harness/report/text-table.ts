import Table from 'cli-table3';
import { inert } from '../support/inert-text.ts';

type Heading = readonly [title: string, align: 'left' | 'right'];

/** A table for a terminal, in which every cell stays text. */
export function textTable(headings: readonly Heading[], rows: ReadonlyArray<readonly string[]>): string {
  const table = new Table({
    head: headings.map(([title]) => inert(title)),
    colAligns: headings.map(([, align]) => align),
    style: { head: [], border: [], compact: true },
  });
  for (const row of rows) table.push(row.map(inert));
  return table.toString();
}
