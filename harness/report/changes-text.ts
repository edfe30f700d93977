import type { Change } from '../results/api.ts';
import { plural } from '../support/plural.ts';
import { textTable } from './text-table.ts';

/** Who a revision moved, with old and new totals. */
export function describeChangedTotals(changes: readonly Change[]): string {
  const differs = (decimals: number): boolean =>
    changes.every(({ before, after }) => before?.toFixed(decimals) !== after?.toFixed(decimals));
  const decimals = [2, 3, 4, 5].find(differs) ?? 6;
  const shown = (total: number | null): string => total?.toFixed(decimals) ?? 'absent';
  const rows = changes.map(({ team, before, after }) => {
    const step = before === null || after === null ? '' : (after > before ? '+' : '') + shown(after - before);
    return [team, shown(before), shown(after), step];
  });
  const table = textTable(
    [
      ['Team', 'left'],
      ['Before', 'right'],
      ['After', 'right'],
      ['Change', 'right'],
    ],
    rows,
  );
  return `This changed the total of ${plural(changes.length, 'team')}:\n${table}`;
}
