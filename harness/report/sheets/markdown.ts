import { inert } from '../../support/inert-text.ts';
import type { Book, Cell } from './sheet.ts';

/** The first sheet as a table, above the notes. */
export function toMarkdown({ sheets: [{ name, columns, rows }], notes }: Book): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const isNumeric = (column: number): boolean => rows.some((row) => typeof row[column] === 'number');
  return [
    `# ${name}`,
    '',
    line(columns.map(({ title }) => literal(title))),
    line(columns.map((_, column) => (isNumeric(column) ? '--:' : '---'))),
    ...rows.map((row) => line(row.map((cell, column) => markdownCell(cell, columns[column].decimals)))),
    '',
    ...notes.map((note) => `- ${literal(note)}`),
    '',
  ].join('\n');
}

function markdownCell(cell: Cell, decimals = 0): string {
  return typeof cell === 'number' ? cell.toFixed(decimals) : literal(cell ?? '');
}

/** Nothing in the result can start a tag, a link, emphasis, mathematics or a new cell. */
function literal(text: string): string {
  return inert(text)
    .replace(/[\\`*_~$|[\]]/g, '\\$&')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}
