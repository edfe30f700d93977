// An example of the library: make an instance, check three plans for it and score them as the course does.
import { checkPlan, formatPlan, generateInstance, margin, type Plan, scoreTable } from 'depot-judge';

const instance = generateInstance({ family: 'loose', centres: 3, stores: 40, seed: 7 });

/** Opens one centre and serves the stores that pay for themselves, whether or not it has the stock. */
function serveFrom(centre: number): Plan {
  const shipments = instance.stores
    .map(({ demand }, store) => ({ store, centre, units: demand }))
    .filter(({ store, units }) => units * margin(instance, store, centre) > instance.stores[store].cost);
  return { centres: [centre], stores: shipments.map(({ store }) => store), shipments };
}

const results = instance.centres.map((_, centre) => checkPlan(instance, formatPlan(instance, serveFrom(centre))));
const { standings } = scoreTable({
  teams: results.map((_, centre) => `centre ${centre + 1}`),
  instances: ['loose'],
  profits: results.map(({ profit }) => [profit]),
});
for (const { rank, team, total } of standings) console.log(rank, team, total.toFixed(2));
