import type { Model, Row } from './model.ts';

/** Some readers refuse lines longer than 255 characters. */
const TERMS_PER_LINE = 10;

const LEGEND = [
  '\\ y<j>: centre j is open.  z<i>: store i is built.  x<i>_<j>: units sent to store i from centre j.',
  '\\ Ids start at 1. Routes without a positive margin are left out.',
  '\\ x is continuous: once y and z are fixed, every basic solution is whole.',
];

/** The model in the CPLEX LP format. */
export function formatLp({ columnNames, profits, binaryCount, rows }: Model): string {
  const term = (factor: number, column: number): string =>
    `${factor < 0 ? '-' : '+'} ${Math.abs(factor)} ${columnNames[column]}`;
  const constraint = ({ routes, site, limit }: Row, index: number): string => {
    const label = `limit_${columnNames[index < binaryCount ? site : routes[0]]}`;
    return ` ${label}: ${wrap([...routes.map((route) => `+ ${columnNames[route]}`), term(-limit, site)])} <= 0`;
  };
  const sections = [
    LEGEND,
    ['Maximize', ` profit: ${wrap(profits.map(term))}`],
    ['Subject To', ...rows.map(constraint)],
    ['Binary', ` ${wrap(columnNames.slice(0, binaryCount))}`],
  ];
  return `${sections.flat().join('\n')}\nEnd\n`;
}

function wrap(terms: readonly string[]): string {
  return terms.reduce((text, term, index) => text + (index % TERMS_PER_LINE === 0 ? '\n  ' : ' ') + term);
}
