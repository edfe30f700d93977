import { message } from '../../messages/message.ts';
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
    faults.add('missing-rows', scanner.line + 1, () => message('depot.missing-rows', { expected: m, found: rows }));
  } else if (scanner.next()) {
    faults.add('extra-output', scanner.line, () => message('depot.extra-output', { quoted: scanner.quoteLine() }));
  }
  return { plan: { centres, stores, shipments }, rowLines };
}

function allIntegers(scanner: LineScanner, faults: ViolationList): boolean {
  const bad = scanner.firstNonInteger;
  if (bad >= 0)
    faults.add('not-integer', scanner.line, () => message('depot.not-integer', { quoted: scanner.quoteToken(bad) }));
  return bad < 0;
}

function readIds(scanner: LineScanner, site: 'centre' | 'store', sites: number, faults: ViolationList): number[] {
  if (!scanner.next()) {
    if (scanner.line === 0) faults.add('no-output', 1, () => message('depot.no-output'));
    else faults.add('missing-line', scanner.line + 1, () => message('depot.missing-line', { site }));
    return [];
  }
  if (!allIntegers(scanner, faults)) return [];
  const { values, line } = scanner;
  const listed = scanner.count - 1;
  if (values[0] !== listed) {
    faults.add('count-mismatch', line, () =>
      message('depot.count-mismatch', { site, quoted: scanner.quoteToken(0), listed }),
    );
    return [];
  }
  const indices: number[] = [];
  // A list longer than the scanner keeps must break a rule within what it does keep.
  for (let at = 1; at <= listed && at < values.length; at++) {
    const id = values[at];
    const previous = at > 1 ? values[at - 1] : Number.NEGATIVE_INFINITY;
    if (id === 0) {
      faults.add('ids-from-zero', line, () => message('depot.ids-from-zero', { site }));
    } else if (id < 0 || id > sites) {
      faults.add('id-range', line, () =>
        message('depot.id-range', { site, quoted: scanner.quoteToken(at), most: sites }),
      );
    } else if (id === previous) {
      faults.add('id-repeated', line, () => message('depot.id-repeated', { site, id }));
    } else if (id < previous) {
      faults.add('id-order', line, () => message('depot.id-order', { site, id, previous }));
    }
    indices.push(id - 1);
  }
  return indices;
}

function readRow(scanner: LineScanner, store: number, n: number, shipments: Shipment[], faults: ViolationList): void {
  if (!allIntegers(scanner, faults)) return;
  if (scanner.count !== n) {
    faults.add('row-length', scanner.line, () => {
      return message('depot.row-length', { store: store + 1, found: scanner.count, expected: n });
    });
    return;
  }
  const { values } = scanner;
  for (let centre = 0; centre < n; centre++) {
    if (values[centre] !== 0) shipments.push({ store, centre, units: values[centre] });
  }
}
