import { checkPlan } from '../problems/depot/check.ts';
import type { Instance } from '../problems/depot/instance.ts';
import { InstanceError, parseInstance } from '../problems/depot/instance-text.ts';
import { wasChecked } from '../problems/verdict.ts';
import { blobPath } from './blobs.ts';
import { type InstanceEntry, MANIFEST_FILE, RESULTS_FILE, type RunRecord } from './format.ts';
import type { StoredRun } from './stored-run.ts';
import type { Evidence } from './verify-evidence.ts';

type Outcome = Pick<RunRecord, 'verdict' | 'profit'>;

/** Judges every stored plan again. Where a plan is lost, `recomputed` keeps the recorded profit. */
export function recheckRuns(run: StoredRun, evidence: Evidence): { recomputed: StoredRun; plans: number } {
  const records = run.records.map((row) => [...row]);
  let plans = 0;
  // One instance at a time, so that memory does not grow with the corpus.
  run.manifest.instances.forEach((entry, at) => {
    const instance = openInstance(entry, evidence);
    const outcomes = new Map<string, Outcome | undefined>();
    const judge = ({ team, plan }: RunRecord): Outcome | undefined => {
      if (plan === null || instance === undefined) return undefined;
      if (!outcomes.has(plan)) {
        const output = evidence.read('plans', plan, `the output of "${team}" on "${entry.name}"`);
        outcomes.set(plan, output && checkPlan(instance, output, run.manifest.settings));
      }
      return outcomes.get(plan);
    };
    for (const row of records) {
      const record = row[at];
      if (record === undefined) continue;
      const outcome = wasChecked(record.verdict) ? judge(record) : { verdict: record.verdict, profit: null };
      if (outcome && wasChecked(record.verdict)) plans++;
      const fault = faultOf(record, outcome, entry);
      if (fault) evidence.report(RESULTS_FILE, `"${record.team}" on "${entry.name}": ${fault}`);
      if (outcome) row[at] = { ...record, profit: outcome.profit };
    }
  });
  return { recomputed: { ...run, records }, plans };
}

function openInstance({ name, hash, centres, stores }: InstanceEntry, evidence: Evidence): Instance | undefined {
  const text = evidence.read('instances', hash, `the instance "${name}"`);
  try {
    const instance = text && parseInstance(text);
    if (instance && (instance.centres.length !== centres || instance.stores.length !== stores)) {
      evidence.report(MANIFEST_FILE, `"${name}" is listed as ${centres} × ${stores}, which is not its file's size`);
    }
    return instance;
  } catch (error) {
    if (!(error instanceof InstanceError)) throw error;
    evidence.report(blobPath('instances', hash), `${error.message} (the instance "${name}")`);
    return undefined;
  }
}

function faultOf(record: RunRecord, outcome: Outcome | undefined, { bound }: InstanceEntry): string | undefined {
  const describe = ({ verdict, profit }: Outcome): string =>
    `${verdict} with ${profit === null ? 'no profit' : `profit ${profit}`}`;
  if (outcome === undefined)
    return record.plan === null ? `recorded as ${describe(record)}, but has no plan` : undefined;
  if (outcome.verdict !== record.verdict || outcome.profit !== record.profit) {
    return `recorded as ${describe(record)}, but it is ${describe(outcome)}`;
  }
  const isAbove = bound !== null && record.profit !== null && record.profit > bound.upperBound;
  return isAbove ? `the profit ${record.profit} is above the stored upper bound, ${bound.upperBound}` : undefined;
}
