import { plural } from '../../support/plural.ts';
import type { Instance } from './instance.ts';
import { LineScanner } from './line-scanner.ts';
import type { Plan, Shipment } from './plan.ts';
import type { ViolationList } from './violations.ts';

export interface WrittenPlan {
  readonly plan: Plan;
  /** The line that holds each store's row. */
  readonly rowLines: Int32Array;
}

/** Reads a plan's form, not its feasibility. The result means nothing if a fault was added. */
export function readPlan(instance: Instance, text: Uint8Array, faults: ViolationList): WrittenPlan {
  const n = instance.centres.length;
  const m = instance.stores.length;
  const scanner = new LineScanner(text);
  const shipments: Shipment[] = [];
  const rowLines = new Int32Array(m);
  const centres = readIds(scanner, 'centre', n, faults);
  const stores = scanner.line === 0 ? [] : readIds(scanner, 'store', m, faults);
  let rows = 0;
  for (; rows < m && scanner.next(); rows++) {
    rowLines[rows] = scanner.line;
    readRow(scanner, rows, n, shipments, faults);
  }
  if (rows < m && scanner.line > 0) {
    faults.add('missing-rows', scanner.line + 1, () => `expected ${plural(m, 'row')}, one per store, found ${rows}`);
  } else if (scanner.next()) {
    faults.add('extra-output', scanner.line, () => `extra output after the last store's row: ${scanner.quoteLine()}`);
  }
  return { plan: { centres, stores, shipments }, rowLines };
}

function allIntegers(scanner: LineScanner, faults: ViolationList): boolean {
  const bad = scanner.firstNonInteger;
  if (bad >= 0) faults.add('not-integer', scanner.line, () => `${scanner.quoteToken(bad)} is not an integer`);
  return bad < 0;
}

function readIds(scanner: LineScanner, site: string, sites: number, faults: ViolationList): number[] {
  if (!scanner.next()) {
    if (scanner.line === 0) faults.add('no-output', 1, () => 'the plan is empty: nothing was printed');
    else faults.add('missing-line', scanner.line + 1, () => `the plan ends before the list of ${site}s`);
    return [];
  }
  if (!allIntegers(scanner, faults)) return [];
  const { values, line } = scanner;
  const listed = scanner.count - 1;
  if (values[0] !== listed) {
    faults.add('count-mismatch', line, () => {
      return `the count of ${site}s is ${scanner.quoteToken(0)}, but the line lists ${plural(listed, 'id')}`;
    });
    return [];
  }
  const indices: number[] = [];
  // A list longer than the scanner keeps must break a rule within what it does keep.
  for (let at = 1; at <= listed && at < values.length; at++) {
    const id = values[at];
    const previous = at > 1 ? values[at - 1] : Number.NEGATIVE_INFINITY;
    if (id === 0) {
      faults.add(
        'ids-from-zero',
        line,
        () => `there is no ${site} 0: ids count from 1, not from zero, so print index + 1`,
      );
    } else if (id < 0 || id > sites) {
      faults.add('id-range', line, () => `there is no ${site} ${scanner.quoteToken(at)}: ids run from 1 to ${sites}`);
    } else if (id === previous) {
      faults.add('id-repeated', line, () => `${site} ${id} is listed twice`);
    } else if (id < previous) {
      faults.add('id-order', line, () => `${site} ${id} comes after ${previous}; ids must be in ascending order`);
    }
    indices.push(id - 1);
  }
  return indices;
}

function readRow(scanner: LineScanner, store: number, n: number, shipments: Shipment[], faults: ViolationList): void {
  if (!allIntegers(scanner, faults)) return;
  if (scanner.count !== n) {
    faults.add('row-length', scanner.line, () => {
      return `the row of store ${store + 1} has ${plural(scanner.count, 'number')}, expected ${n}, one per centre`;
    });
    return;
  }
  const { values } = scanner;
  for (let centre = 0; centre < n; centre++) {
    if (values[centre] !== 0) shipments.push({ store, centre, units: values[centre] });
  }
}
