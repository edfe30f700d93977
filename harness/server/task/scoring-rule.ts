import { type Message, message } from '../../messages/message.ts';
import { valueNameText } from '../../messages/value-name.ts';
import { showPoints } from '../../report/figures.ts';
import { parseFormula } from '../../scoring/parse-formula.ts';
import type { Board } from '../../scoring/score-values.ts';
import type { Settings } from '../../store/facts.ts';
import { hasFinals } from '../../store/finals.ts';

/** How an upload is scored, in a student's words. `isCompared` where an output is simply right or wrong. */
export function scoringRule(board: Board, settings: Settings, samples: number, isCompared: boolean): Message[] {
  const { objective, lossScoresZero } = board.rules;
  const { programPoints: program, reportPoints: report, repeats } = settings;
  const value = valueNameText(settings.problem.valueName);
  const rule = isCompared
    ? [message('scoring.right-answer', { points: showPoints(board.fullMarks.points) })]
    : formulaInWords(board, settings);
  return [
    message('scoring.instances', { count: board.instances.length, samples }),
    ...(isCompared ? [] : [message('scoring.direction', { objective, value })]),
    ...(board.grouped ? [message('scoring.groups')] : [...rule, message('scoring.failure')]),
    ...(lossScoresZero ? [message('scoring.loss', { value })] : []),
    ...(repeats > 1 ? [message('scoring.repeats', { count: repeats })] : []),
    ...(board.weights?.some((weight) => weight !== 1) ? [message('scoring.weights')] : []),
    ...(hasFinals(settings) ? [message('scoring.final')] : []),
    message('scoring.total', { outOf: showPoints(board.outOf) }),
    report > 0
      ? message('scoring.grade', { program: showPoints(program), report: showPoints(report) })
      : message('scoring.grade-without-report', { program: showPoints(program) }),
  ];
}

function formulaInWords(board: Board, { problem }: Settings): Message[] {
  const { formula } = board.rules;
  const value = valueNameText(problem.valueName);
  const tie = showPoints(board.tie);
  if (formula === null) return [message('scoring.relative', { value, tie })];
  if (formula.trim() === 'z') return [message('scoring.own-value', { value })];
  return [
    message('scoring.formula', { formula }),
    ...parseFormula(formula).uses.map((variable) => message(`scoring.variable.${variable}`, { value })),
    ...(/[/÷]\s*[^\s\d]/.test(formula) ? [message('scoring.division-by-zero', { tie })] : []),
  ];
}

/** Whether a team's points can move when another team uploads. */
export function comparesTeams({ formula }: Settings): boolean {
  const relative = ['best', 'worst', 'rank', 'count', 'known'];
  return formula === undefined || parseFormula(formula).uses.some((variable) => relative.includes(variable));
}
