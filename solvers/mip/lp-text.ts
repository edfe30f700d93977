import type { Model, Row } from './model.ts';

/** Some readers refuse lines longer than 255 characters. */
const TERMS_PER_LINE = 10;

const LEGEND = [
  '\\ y<j>: centre j is open.  z<i>: store i is built.  x<i>_<j>: units sent to store i from centre j.',
  '\\ Ids start at 1. Routes without a positive margin are left out.',
  '\\ x is continuous: once y and z are fixed, every basic solution is whole.',
];
const SOURCING_LEGEND = '\\ w<i>_<j>: centre j is the one that serves store i.';

/** The model in the CPLEX LP format. */
export function formatLp({ columnNames, profits, binaryCount, rows }: Model): string {
  const term = (factor: number, column: number): string =>
    `${factor < 0 ? '-' : '+'} ${Math.abs(factor)} ${columnNames[column]}`;
  const constraint = ({ name, columns, binary, limit }: Row): string =>
    ` ${name}: ${wrap([...columns.map((column) => `+ ${columnNames[column]}`), term(-limit, binary)])} <= 0`;
  const sections = [
    columnNames[binaryCount - 1].startsWith('w') ? [...LEGEND, SOURCING_LEGEND] : LEGEND,
    ['Maximize', ` profit: ${wrap(profits.map(term))}`],
    ['Subject To', ...rows.map(constraint)],
    ['Binary', ` ${wrap(columnNames.slice(0, binaryCount))}`],
  ];
  return `${sections.flat().join('\n')}\nEnd\n`;
}

function wrap(terms: readonly string[]): string {
  return terms.reduce((text, term, index) => text + (index % TERMS_PER_LINE === 0 ? '\n  ' : ' ') + term);
}
