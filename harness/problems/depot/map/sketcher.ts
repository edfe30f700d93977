import { message } from '../../../messages/message.ts';
import type { Sketcher } from '../../sketch.ts';
import type { ExplainedCheck } from '../check.ts';
import type { Instance } from '../instance.ts';
import { sitesOf, sketchOf } from './sketch.ts';

export function depotSketcher(instance: Instance, check: (output: Buffer) => ExplainedCheck): Sketcher {
  return {
    backdrop: sitesOf(instance),
    sketch(output) {
      const { violations, violationCount, breakdown, plan } = check(output);
      return {
        violations: violations.map(({ reason }) => reason),
        violationCount,
        parts: breakdown
          ? [
              [message('map.revenue'), breakdown.revenue],
              [message('map.shipping'), breakdown.shipping],
              [message('map.centre-cost'), breakdown.centreCost],
              [message('map.store-cost'), breakdown.storeCost],
            ]
          : [],
        sketch: plan && sketchOf(instance, plan),
      };
    },
  };
}
