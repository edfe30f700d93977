// Evidence from behaviour: which teams gave the same plan on an instance, and how much that means.

import { bestOf } from '../../scoring/best-value.ts';
import { readBlob } from '../../store/blobs.ts';
import type { StoredInstance } from '../../store/facts.ts';
import { asJudged } from '../../store/rulings.ts';
import type { State } from '../../store/state.ts';
import { compareDecimals } from '../../support/decimal.ts';
import { groupBy } from '../../support/group-by.ts';
import { contentHash } from '../../support/hash.ts';
import { sum } from '../../support/sum.ts';
import type { BehaviourEvidence, SharedPlan } from '../api.ts';
import { rarity, type TeamCounts } from '../rarity.ts';
import { instancesOf, type Runs } from './runs.ts';

/** The best plan that anyone has found may be the optimum, which any good search reaches. */
const UNBEATEN_WEIGHT = 0.15;
/** Added to the number of instances, so that agreeing on one or two is little evidence. */
const FEW_INSTANCES = 4;

interface PrintedPlan {
  /** The team's number, or null for one of the course's own programs. */
  readonly team: number | null;
  readonly folder: string;
  readonly plan: string;
  readonly value: string;
}

/** One plan on one instance. All the teams that gave it hold the same object. */
interface Plan extends SharedPlan {
  readonly weight: number;
  readonly isUnbeaten: boolean;
}

export class PlanIndex {
  /** By team, and then by instance. */
  private readonly plans: Array<Array<Plan | undefined>>;

  /** `references` are the course's own programs: a plan that one of them gives counts for nothing. */
  constructor(state: State, teams: readonly Runs[], references: readonly Runs[], teamCounts: TeamCounts) {
    this.plans = teams.map(() => []);
    const programs = [...teams, ...references].map((runs, at) => plansOf(runs, at < teams.length ? at : null));
    // Earlier years know an instance by its content, and a copy under another name is no second piece of evidence.
    const instances = [...groupBy(instancesOf(state), ({ hash }) => hash).values()].map(([first]) => first);
    for (const [column, instance] of instances.entries()) {
      const printed = programs.flatMap((byInput) => byInput.get(instance.hash) ?? []);
      const known = [instance.bound?.best ?? null, ...printed.map(({ value }) => value)];
      const best = bestOf(known, (value) => value, state.settings.problem.objective) ?? '0';
      for (const group of samePlans(printed)) {
        const { value } = group[0];
        const holders = group.flatMap(({ team }) => team ?? []);
        const isUnbeaten = compareDecimals(value, best) === 0;
        const isTelling = holders.length > 1 && holders.length === group.length && !isEmpty(group[0]);
        // Teams that follow one textbook heuristic agree in full, so each further team lowers the weight quickly.
        const weight = isTelling
          ? ((isUnbeaten ? unbeatenWeight(value, instance) : 1) * rarity(holders, teamCounts)) / (holders.length - 1)
          : 0;
        const plan = { instance: instance.name, value, best, teams: holders.length, weight, isUnbeaten };
        for (const team of holders) this.plans[team][column] = plan;
      }
    }
  }

  /** The share of the instances on which they agree, by weight. Agreeing on a plan that means nothing is left out. */
  score(a: number, b: number): number {
    let [agreed, telling] = [0, FEW_INSTANCES];
    let [agreedUnbeaten, unbeaten] = [0, 0];
    for (const [column, plan] of this.plans[a].entries()) {
      const other = this.plans[b][column];
      if (plan === undefined || other === undefined) continue;
      if (plan !== other) telling++;
      else if (plan.weight === 0) continue;
      else if (plan.isUnbeaten) [agreedUnbeaten, unbeaten] = [agreedUnbeaten + plan.weight, unbeaten + 1];
      else [agreed, telling] = [agreed + plan.weight, telling + 1];
    }
    // Agreeing on the best plans too must not water down the rest.
    return Math.max(agreed / telling, (agreed + agreedUnbeaten) / (telling + unbeaten));
  }

  evidence(a: number, b: number): BehaviourEvidence | null {
    const isCompared = this.plans[a].map((plan, column) => Number(Boolean(plan && this.plans[b][column])));
    const plans = this.plans[a].flatMap((plan, column) =>
      plan?.weight && plan === this.plans[b][column] ? [plan] : [],
    );
    if (plans.length === 0) return null;
    return {
      score: this.score(a, b),
      compared: sum(isCompared),
      plans: plans.map(({ instance, value, best, teams }) => ({ instance, value, best, teams })),
    };
  }
}

/** A team's valid plans, by the hash of the instance. */
function plansOf({ folder, results }: Runs, team: number | null): Map<string, PrintedPlan> {
  const plans = new Map<string, PrintedPlan>();
  for (const counted of results) {
    const result = counted && asJudged(counted);
    // An interactive run stores no plan on a secret instance.
    if (!result?.plan || result.value === null || result.reply) continue;
    plans.set(result.input, { team, folder, plan: result.plan, value: result.value });
  }
  return plans;
}

/** Plans are the same if they differ only in spacing, as they may after a rewrite in another language. */
function samePlans(printed: readonly PrintedPlan[]): PrintedPlan[][] {
  return [...groupBy(printed, ({ value }) => value).values()].flatMap((sameValue) => {
    const sameBytes = [...groupBy(sameValue, ({ plan }) => plan).values()];
    if (sameBytes.length === 1) return sameBytes;
    const sameWords = groupBy(sameBytes, ([first]) =>
      contentHash(
        textOf(first)
          .trim()
          .replace(/\s{2,}|[^\S ]/g, ' '),
      ),
    );
    return [...sameWords.values()].map((groups) => groups.flat());
  });
}

function textOf({ folder, plan }: PrintedPlan): string {
  return readBlob(folder, 'plans', plan).toString('latin1');
}

function isEmpty(printed: PrintedPlan): boolean {
  return Number(printed.value) === 0 || !/[^\s0]/.test(textOf(printed));
}

function unbeatenWeight(value: string, { bound }: StoredInstance): number {
  const isOptimal = bound?.limit != null && compareDecimals(value, bound.limit) === 0;
  return isOptimal ? 0 : UNBEATEN_WEIGHT;
}
