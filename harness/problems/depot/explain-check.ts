import type { Wording } from '../../messages/message.ts';
import type { Explanation, Picture } from '../problem.ts';
import type { CheckResult } from './check.ts';
import { describeCheck } from './check-text.ts';
import type { Instance } from './instance.ts';
import type { Plan } from './plan.ts';

/** An infeasible plan is drawn too, since the map shows what is wrong with it. */
export function explainCheck(instance: Instance, result: CheckResult): Explanation {
  const { verdict, profit, violations, violationCount, breakdown, plan } = result;
  return {
    isValid: profit !== null,
    json: { verdict, profit, violations, violationCount, breakdown },
    text: describeCheck(result),
    draw: plan === null ? undefined : (say) => mapOf(instance, plan, say),
  };
}

async function mapOf(instance: Instance, plan: Plan, say: Wording | undefined): Promise<Picture> {
  const { sitesOf, sketchOf } = await import('./map/sketch.ts');
  const { planSvg } = await import('./map/plan-svg.ts');
  return {
    type: 'image/svg+xml',
    content: Buffer.from(`${planSvg(sitesOf(instance), sketchOf(instance, plan), say)}\n`),
  };
}
