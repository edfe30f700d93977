import { type Message, message } from '../messages/message.ts';
import { resolveRules } from '../scoring/score-values.ts';
import { rulesWith, type Scored } from './score-state.ts';

/** Each rule that was tried in place of the run's own, in words. Teams and `verify` know only the run's standings. */
function changedRules({ board, state }: Scored): Message[] {
  if (state === undefined) return [];
  const [used, stored] = [board.rules, rulesWith(state.settings.problem, state.settings, {})].map((rules) => ({
    floor: rules.floor,
    tie: resolveRules(rules).tie,
    formula: rules.formula ?? 'none',
    'full-marks': rules.fullMarks ?? 'none',
    'equal-within': rules.equalWithin,
  }));
  return (['formula', 'full-marks', 'floor', 'tie', 'equal-within'] as const)
    .filter((rule) => used[rule] !== stored[rule])
    .map((rule) =>
      message('report.other-rule', { used: `--${rule} ${used[rule]}`, stored: `--${rule} ${stored[rule]}` }),
    );
}

export function isTrial(scored: Scored): boolean {
  return changedRules(scored).length > 0;
}

/** What marks a page or a sheet as a trial. Empty under the run's own rules. */
export function trialNotes(scored: Scored): Message[] {
  return isTrial(scored) ? [message('report.other-rules', { changes: changedRules(scored) })] : [];
}
