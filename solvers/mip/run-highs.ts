import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import highsPackage, { type Highs, type ModelData } from 'highs';
import type { Instance } from '../../harness/problems/depot/instance.ts';
import type { Plan } from '../../harness/problems/depot/plan.ts';
import { indices } from '../shared/tables.ts';
import { optimalShipments } from '../shipments.ts';
import type { StrategyContext } from '../strategy.ts';
import { buildModel, type Model } from './model.ts';

/** V8 optimises WebAssembly in other threads, whose CPU time counts too. This much is kept back for them. */
const OPTIMISER_MS = 5000;
/** Under a shorter time limit, optimising costs more than it saves. */
const WORTH_OPTIMISING_MS = 20_000;
/** For the garbage collector's threads and for giving back the solver's memory. */
const CLEAN_UP_MS = 100;
const SEED_LIMIT = 2 ** 31;

// The package's types describe its CommonJS build; its ES module exports the loader itself.
const loadHighs = highsPackage as unknown as typeof highsPackage.default;

interface Listener {
  readonly onPlan: (plan: Plan) => void;
  /** No plan earns more, within HiGHS's tolerances. */
  readonly onBound?: (bound: number) => void;
}

/** Reports plans and bounds as HiGHS finds them, and tells whether it finished before the deadline. */
export async function runHighs(
  instance: Instance,
  { seed, deadline }: StrategyContext,
  { onPlan, onBound }: Listener,
): Promise<boolean> {
  const optimised = deadline.limitMs >= WORTH_OPTIMISING_MS;
  if (!optimised) setFlagsFromString('--no-wasm-dynamic-tiering --no-wasm-tier-up');
  const highs = await loadHighs();
  const { callbackType, modelStatus } = highs.constants;
  const solve = (): boolean => {
    const built = buildModel(instance);
    const model = highs.createModel(dataOf(built, highs));
    model.options.set({ output_flag: false, mip_rel_gap: 0, random_seed: seed % SEED_LIMIT });
    model.run({
      [callbackType.mipImprovingSolution]: ({ data }) => {
        if (data.mip_solution) onPlan(planOf(instance, built, data.mip_solution));
      },
      ...(onBound && {
        [callbackType.mipInterrupt]: ({ data }) => {
          if (data.mip_dual_bound !== undefined) onBound(data.mip_dual_bound);
        },
      }),
    });
    if (model.getModelStatus() !== modelStatus.optimal) return false;
    // The final solution is the one that the proof is about, whether or not the callback saw it.
    onPlan(planOf(instance, built, model.getSolution().colValue));
    onBound?.(model.getObjectiveValue());
    return true;
  };
  return stopAfter(deadline.remainingMs() - (optimised ? OPTIMISER_MS : CLEAN_UP_MS), solve);
}

/** HiGHS can go for seconds without looking at its own time limit, so it is stopped from outside. */
function stopAfter(ms: number, solve: () => boolean): boolean {
  if (ms < 1) return false;
  try {
    return runInNewContext('solve()', { solve }, { timeout: Math.floor(ms) });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return false;
    throw error;
  }
}

function dataOf({ profits, binaryCount, rows }: Model, { constants, infinity }: Highs): ModelData {
  const { integer, continuous } = constants.variableType;
  const size = { numCols: profits.length, numRows: rows.length };
  const starts = [0];
  const columns: number[] = [];
  const values: number[] = [];
  for (const row of rows) {
    columns.push(row.binary, ...row.columns);
    values.push(-row.limit, ...row.columns.map(() => 1));
    starts.push(columns.length);
  }
  return {
    ...size,
    sense: constants.objectiveSense.maximize,
    colCost: profits,
    colLower: new Float64Array(size.numCols),
    colUpper: new Float64Array(size.numCols).fill(1, 0, binaryCount).fill(infinity, binaryCount),
    integrality: profits.map((_, column) => (column < binaryCount ? integer : continuous)),
    rowLower: new Float64Array(size.numRows).fill(-infinity),
    rowUpper: new Float64Array(size.numRows),
    matrix: { ...size, format: 'csr', starts, indices: columns, values },
  };
}

/** HiGHS's units may be fractions, so only its binary choices are kept. */
function planOf(instance: Instance, { routes }: Model, solution: Float64Array): Plan {
  const centreCount = instance.centres.length;
  const centres = indices(centreCount).filter((centre) => solution[centre] > 0.5);
  const stores = indices(instance.stores.length).filter((store) => solution[centreCount + store] > 0.5);
  if (instance.sourcing !== 1) return { centres, stores, shipments: optimalShipments(instance, { centres, stores }) };
  const chosen = routes.filter((_, route) => solution[centreCount + instance.stores.length + route] > 0.5);
  const shipments = centres.flatMap((centre) => {
    const served = chosen.filter((route) => route.centre === centre).map(({ store }) => store);
    return optimalShipments(instance, { centres: [centre], stores: served });
  });
  return { centres, stores, shipments };
}
