import { readLimited } from '../../input/read-file.ts';
import { findColumn, requiredCell, rowError, withColumns } from '../../input/table.ts';
import { readTable } from '../../input/table-file.ts';
import { withoutExtension } from '../../intake/paths.ts';
import { parseDecimal } from '../../scoring/decimal.ts';
import { contentHash } from '../../support/hash.ts';
import { someNames } from '../../support/plural.ts';
import type { InstanceSource } from '../problem.ts';
import type { Assignment } from './assignment.ts';
import { cleanText } from './clean-text.ts';

const INSTANCE_COLUMNS = ['instance', 'name'];
const VALUE_COLUMNS = ['best', 'best known', 'value', 'optimum'];

/** A table with the columns `instance` and `best`. An empty cell means that no value is known. */
export async function readBestKnown(
  path: string,
  instances: readonly InstanceSource[],
  warn: (message: string) => void,
): Promise<Assignment['bestKnown']> {
  const table = await readTable(path, withColumns(INSTANCE_COLUMNS, VALUE_COLUMNS), { warn });
  const [nameColumn, valueColumn] = [INSTANCE_COLUMNS, VALUE_COLUMNS].map((names) => findColumn(table, names));
  const paths = new Map(instances.map(({ name, path }) => [name, path]));
  const known = new Map<string, Assignment['bestKnown'][number]>();
  for (const row of table.rows) {
    const written = requiredCell(table, row, nameColumn).normalize('NFC').replaceAll('/', '-');
    const name = [written, withoutExtension(written)].find((candidate) => paths.has(candidate)) ?? written;
    const cell = row.cells[valueColumn];
    if (cell === '') continue;
    const value = parseDecimal(cell.normalize('NFKC').replace('−', '-'));
    if (value === null) throw rowError(table, row, `"${cell}" is not a number; write it plainly, as 1234.5`);
    if ((known.get(name)?.value ?? value) !== value) throw rowError(table, row, `"${name}" has another value above`);
    const file = paths.get(name);
    known.set(name, { name, value, hash: file ? contentHash(cleanText(readLimited(file, 'data file'))) : null });
  }
  const strangers = [...known.keys()].filter((name) => !paths.has(name));
  if (instances.length > 0 && strangers.length > 0)
    warn(`${path}: no instance of the assignment is called ${someNames(strangers)}`);
  return [...known.values()];
}
