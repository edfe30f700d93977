// An example plug-in. Copy it anywhere and try: depot-judge run one-centre.ts greedy
import { type Instance, margin, type Plan, type Shipment, type Strategy } from 'depot-judge';

/** Opens the one centre that earns most on its own. */
const oneCentre: Strategy = (instance, { deadline }) => {
  let best: Plan = { centres: [], stores: [], shipments: [] };
  let bestProfit = 0;
  for (let centre = 0; centre < instance.centres.length && !deadline.expired(); centre++) {
    const { shipments, profit } = serveFrom(instance, centre);
    if (profit <= bestProfit) continue;
    best = { centres: [centre], stores: shipments.map(({ store }) => store), shipments };
    bestProfit = profit;
  }
  return best;
};

function serveFrom(instance: Instance, centre: number): { shipments: Shipment[]; profit: number } {
  const byMargin = [...instance.stores.keys()].sort(
    (a, b) => margin(instance, b, centre) - margin(instance, a, centre),
  );
  const shipments: Shipment[] = [];
  let profit = -instance.centres[centre].cost;
  let left = instance.centres[centre].capacity;
  for (const store of byMargin) {
    const units = Math.min(left, instance.stores[store].demand);
    const gain = units * margin(instance, store, centre) - instance.stores[store].cost;
    if (gain <= 0) continue;
    shipments.push({ store, centre, units });
    profit += gain;
    left -= units;
  }
  return { shipments, profit };
}

export default oneCentre;
