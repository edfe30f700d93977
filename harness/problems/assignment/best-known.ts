import { resolve } from 'node:path';
import { readLimited } from '../../input/read-file.ts';
import { findColumn, requiredCell, rowError, withColumns } from '../../input/table.ts';
import { readTable } from '../../input/table-file.ts';
import { decimalReader } from '../../input/written-decimal.ts';
import { withoutExtension } from '../../programs/paths.ts';
import { InputError } from '../../support/errors.ts';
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
  if (instances.some((instance) => resolve(instance.path) === resolve(path))) {
    throw new InputError(`${path}: it would be played as an instance; move it beside assignment.yaml`);
  }
  const table = await readTable(path, withColumns(INSTANCE_COLUMNS, VALUE_COLUMNS), { warn });
  const [nameColumn, valueColumn] = [INSTANCE_COLUMNS, VALUE_COLUMNS].map((names) => findColumn(table, names));
  const paths = new Map(instances.map(({ name, path }) => [name, path]));
  const read = decimalReader(
    table.rows.map(({ cells }) => cells[valueColumn]),
    table.delimiter,
  );
  const known = new Map<string, Assignment['bestKnown'][number]>();
  for (const row of table.rows) {
    const written = requiredCell(table, row, nameColumn).normalize('NFC').replaceAll('/', '-');
    const name = [written, withoutExtension(written)].find((candidate) => paths.has(candidate)) ?? written;
    const cell = row.cells[valueColumn];
    if (cell === '') continue;
    const reading = read(cell);
    if ('fault' in reading) throw rowError(table, row, `the best value of "${written}", "${cell}", ${reading.fault}`);
    const { value } = reading;
    if ((known.get(name)?.value ?? value) !== value) throw rowError(table, row, `"${name}" has another value above`);
    const file = paths.get(name);
    known.set(name, { name, value, hash: file ? contentHash(cleanText(readLimited(file, 'data file'))) : null });
  }
  if (known.size === 0) warn(`${path}: holds no values`);
  const strangers = [...known.keys()].filter((name) => !paths.has(name));
  if (instances.length > 0 && strangers.length > 0)
    warn(`${path}: no instance of the assignment is called ${someNames(strangers)}`);
  return [...known.values()];
}
