import type { Sketcher } from '../../sketch.ts';
import type { CheckResult } from '../check.ts';
import type { Instance } from '../instance.ts';
import { sitesOf, sketchOf } from './sketch.ts';

export function depotSketcher(instance: Instance, check: (output: Buffer) => CheckResult): Sketcher {
  return {
    backdrop: sitesOf(instance),
    sketch(output) {
      const { violations, violationCount, breakdown, plan } = check(output);
      return {
        violations: violations.map(({ message }) => message),
        violationCount,
        parts: breakdown
          ? [
              ['Revenue', breakdown.revenue],
              ['− Shipping', breakdown.shipping],
              ['− Centre cost', breakdown.centreCost],
              ['− Store cost', breakdown.storeCost],
            ]
          : [],
        sketch: plan && sketchOf(instance, plan),
      };
    },
  };
}
