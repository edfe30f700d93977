import { message, type Text } from '../../messages/message.ts';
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
        return message('depot.negative-quantity', { centre: centre + 1, store: store + 1, units: amount(units) });
      });
    } else {
      if (!opened.has(centre)) {
        faults.add('closed-centre', line, () => {
          return message('depot.closed-centre', { centre: centre + 1, store: store + 1, units: amount(units) });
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
      faults.add('unbuilt-store', line, () =>
        message('depot.unbuilt-store', { store: store + 1, units: amount(received) }),
      );
    }
    if (received > demand) {
      faults.add('over-demand', line, () =>
        message('depot.over-demand', { store: store + 1, units: amount(received), demand }),
      );
    }
    if (suppliers.length > 1) {
      faults.add('several-sources', line, () =>
        message('depot.several-sources', { store: store + 1, centres: suppliers }),
      );
    }
    received = 0;
    if (suppliers.length > 0) suppliers = [];
  });

  for (const [centre, line] of overflowLines) {
    const { capacity } = instance.centres[centre];
    faults.add('over-capacity', line, () => {
      return message('depot.over-capacity', { centre: centre + 1, units: amount(shipped[centre]), capacity });
    });
  }
}

/** A quantity too large for a double to hold is far over every limit, so only its display is affected. */
function amount(units: number): Text {
  if (Number.isSafeInteger(units)) return String(units);
  return message('depot.huge-amount', { limit: Math.sign(units) * Number.MAX_SAFE_INTEGER });
}
