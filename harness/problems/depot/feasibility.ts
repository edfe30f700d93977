import type { Instance } from './instance.ts';
import type { Shipment } from './plan.ts';
import type { WrittenPlan } from './plan-text.ts';
import type { ViolationList } from './violations.ts';

/** Adds a fault for each constraint that a well-formed plan breaks, row by row. */
export function checkFeasibility(instance: Instance, { plan, rowLines }: WrittenPlan, faults: ViolationList): void {
  const opened = new Set(plan.centres);
  const built = new Set(plan.stores);
  const shipped = new Float64Array(instance.centres.length);
  const overflowLines = new Map<number, number>();
  let received = 0;
  let suppliers: number[] = [];

  plan.shipments.forEach(({ store, centre, units }, at) => {
    const line = rowLines[store];
    if (units < 0) {
      faults.add('negative-quantity', line, () => {
        return `centre ${centre + 1} sends store ${store + 1} a negative quantity, ${amount(units)}`;
      });
    } else {
      if (!opened.has(centre)) {
        faults.add('closed-centre', line, () => {
          return `centre ${centre + 1} ships ${amount(units)} to store ${store + 1}, but it is not opened`;
        });
      }
      received += units;
      if (instance.sourcing === 1) suppliers.push(centre + 1);
      shipped[centre] += units;
      if (shipped[centre] > instance.centres[centre].capacity && !overflowLines.has(centre)) {
        overflowLines.set(centre, line);
      }
    }
    const next: Shipment | undefined = plan.shipments[at + 1];
    if (next?.store === store) return;
    const { demand } = instance.stores[store];
    if (received > 0 && !built.has(store)) {
      faults.add('unbuilt-store', line, () => `store ${store + 1} receives ${amount(received)}, but it is not built`);
    }
    if (received > demand) {
      faults.add('over-demand', line, () => `store ${store + 1} receives ${amount(received)}, its demand is ${demand}`);
    }
    if (suppliers.length > 1) {
      faults.add('several-sources', line, () => {
        return `store ${store + 1} receives from centres ${suppliers.join(', ')}, but with s = 1 only one may serve it`;
      });
    }
    received = 0;
    if (suppliers.length > 0) suppliers = [];
  });

  for (const [centre, line] of overflowLines) {
    const { capacity } = instance.centres[centre];
    faults.add('over-capacity', line, () => {
      return `centre ${centre + 1} ships ${amount(shipped[centre])} in all, its capacity is ${capacity}`;
    });
  }
}

/** A quantity too large for a double to hold is far over every limit, so only its display is affected. */
function amount(units: number): string {
  if (Number.isSafeInteger(units)) return String(units);
  return units > 0 ? `more than ${Number.MAX_SAFE_INTEGER}` : `less than ${Number.MIN_SAFE_INTEGER}`;
}
