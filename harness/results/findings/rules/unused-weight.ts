import { message } from '../../../messages/message.ts';
import { unusedWeights } from '../../../scoring/weights.ts';
import { hasFinals, instancesOfRound } from '../../../store/finals.ts';
import type { Doubt, Rule } from '../rule.ts';

/** Every weight was written to move some grade. Someone who tries their own program may well play on a few instances. */
export const unusedWeight: Rule = ({ state: { settings }, isClass }) => {
  const { weights, instances } = settings;
  const misspelt = unusedWeights(instances, weights);
  const missingFinals = hasFinals(settings) ? unusedWeights(instancesOfRound(settings, 'final'), weights) : [];
  // Once any weight fits a final instance, the others are plainly for the live round. So is a 0 for the samples.
  const onlyLive =
    missingFinals.length === Object.keys(weights).length
      ? missingFinals.filter((pattern) => weights[pattern] !== 0 && !misspelt.includes(pattern))
      : [];
  return [...misspelt, ...onlyLive].map(
    (pattern): Doubt => ({
      code: 'unused-weight',
      level: isClass ? 'decide' : 'note',
      facts: pattern,
      message: message(onlyLive.includes(pattern) ? 'finding.unused-weight.live' : 'finding.unused-weight', {
        pattern,
      }),
      remedy: (to) => message('remedy.unused-weight', { step: to.regrade() }),
    }),
  );
};
