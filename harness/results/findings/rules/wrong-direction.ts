import { message } from '../../../messages/message.ts';
import { valueNameText } from '../../../messages/value-name.ts';
import type { Rule } from '../rule.ts';

/** The words of a value's name that nearly always mean one direction. */
const USUAL = {
  min: /\b(costs?|penalt(y|ies)|errors?|loss|makespan|tardiness|violations?|conflicts?|waste|risk|(tour|route) length)\b/i,
  max: /\b(profits?|revenue|gain|reward|benefit|utility|savings?|accuracy)\b/i,
} as const;

/** The objective points the way that the value's name does, or the whole ranking is upside down. */
export const wrongDirection: Rule = (subject) => {
  const { objective, valueName } = subject.state.settings.problem;
  const other = objective === 'max' ? 'min' : 'max';
  if (!USUAL[other].test(valueName) || USUAL[objective].test(valueName)) return [];
  return [
    {
      code: 'wrong-direction',
      level: 'decide',
      facts: [objective, valueName],
      message: message('finding.wrong-direction', { objective, value: valueNameText(valueName) }),
      remedy: (to) => message('remedy.other-objective', { objective: other, step: to.reload('problem') }),
    },
  ];
};
