import { findCommonMistake } from './common-mistakes.ts';
import { checkFeasibility } from './feasibility.ts';
import type { Instance } from './instance.ts';
import { type Breakdown, breakdownOf, type Plan, profitOf } from './plan.ts';
import { readPlan } from './plan-text.ts';
import { checkStrictForm } from './strict-form.ts';
import { type ExplainedViolation, type Violation, ViolationList } from './violations.ts';

interface Violations<V> {
  /** The first few violations. */
  readonly violations: readonly V[];
  /** How many there are in all. */
  readonly violationCount: number;
}

type Outcome =
  | { readonly verdict: 'ok' | 'negative'; readonly profit: number; readonly breakdown: Breakdown; readonly plan: Plan }
  | { readonly verdict: 'infeasible'; readonly profit: null; readonly breakdown: null; readonly plan: Plan }
  | { readonly verdict: 'malformed'; readonly profit: null; readonly breakdown: null; readonly plan: null };

export type CheckResult = Outcome & Violations<Violation>;
export type ExplainedCheck = Outcome & Violations<ExplainedViolation>;

export interface CheckOptions {
  /** Allow only the exact form: single spaces and one line feed after every line. */
  readonly strict?: boolean;
}

/** Judges a plan's text. A plan that is both malformed and infeasible is malformed. */
export function checkPlan(instance: Instance, text: string | Uint8Array, options: CheckOptions = {}): CheckResult {
  const result = checkWithReasons(instance, text, options);
  return { ...result, violations: result.violations.map(({ rule, line, message }) => ({ rule, line, message })) };
}

export function checkWithReasons(instance: Instance, text: string | Uint8Array, options: CheckOptions): ExplainedCheck {
  const bytes = typeof text === 'string' ? new TextEncoder().encode(text) : text;
  const faults = new ViolationList();
  const listed = (): Violations<ExplainedViolation> => ({ violations: faults.kept, violationCount: faults.count });

  const written = readPlan(instance, bytes, faults);
  const mistake = faults.count > 0 ? findCommonMistake(instance, bytes) : undefined;
  if (faults.count === 0 && options.strict) checkStrictForm(bytes, faults);
  if (faults.count > 0) {
    const found = mistake ? { violations: [mistake], violationCount: 1 } : listed();
    return { verdict: 'malformed', profit: null, breakdown: null, plan: null, ...found };
  }

  const { plan } = written;
  checkFeasibility(instance, written, faults);
  if (faults.count > 0) return { verdict: 'infeasible', profit: null, breakdown: null, plan, ...listed() };

  const breakdown = breakdownOf(instance, plan);
  const profit = profitOf(breakdown);
  return { verdict: profit < 0 ? 'negative' : 'ok', profit, breakdown, plan, ...listed() };
}
