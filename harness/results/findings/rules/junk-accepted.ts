import { type Message, message } from '../../../messages/message.ts';
import { casesOf, distinctValues, namesIn } from '../cases.ts';
import { fewOf, type OutputShape, shapeOf } from '../output-shape.ts';
import type { Doubt, Rule } from '../rule.ts';
import { checkerOf, isBlank, outputOf } from '../stored-files.ts';
import type { Cell, Column, PlayedSubject } from '../subject.ts';
import { command, onInstances, points, quoted, sentences } from '../wording.ts';

const MOST_COMPARED = 5;
const LEAST_ALIKE = 3;

interface Odd {
  readonly column: Column;
  readonly cell: Cell;
  /** Completes "its output …". */
  readonly oddity: Message;
}

/** The checker gives no value to silence or to junk. Junk is told by how it differs from the other teams' outputs. */
export const junkAccepted: Rule = (subject) => {
  if (subject.state.settings.problem.files.length === 0) return [];
  const silent = casesOf(subject.columns, (column) => silentCells(subject, column));
  const odd = fewOf(subject.columns).flatMap((column) => oddEnds(subject, column));
  if (silent.length + odd.length === 0 || checkerOf(subject.state) === undefined) return [];
  const byTeam = new Map(odd.toReversed().map((found) => [found.cell.team, found]));
  const doubts = [...byTeam.values()].map(({ column, cell, oddity }) => {
    return doubtOf(subject, 'junk-accepted', [{ column, cells: [cell] }], oddity);
  });
  return silent.length > 0
    ? [doubtOf(subject, 'silence-accepted', silent, message('finding.junk-accepted.empty')), ...doubts]
    : doubts;
};

function doubtOf(subject: PlayedSubject, code: string, cases: ReturnType<typeof casesOf>, oddity: Message): Doubt {
  const [{ column, cells }] = cases;
  const [{ team, value, score }] = cells;
  const problem = subject.state.settings.paths.problem ?? 'FOLDER';
  return {
    code,
    level: 'decide',
    ...namesIn(cases),
    causes: ['rejection-as-value'],
    message: sentences(
      message('finding.junk-accepted', { on: onInstances(cases), team, oddity }),
      message('finding.junk-accepted.effect', {
        value,
        isBest: value === column.cells[0].value,
        points: points(score),
      }),
    ),
    remedy: (to) =>
      message('remedy.junk-accepted', {
        doctor: command('doctor', '--problem', problem),
        reload: to.reload('problem'),
        rule: to.rule(team, [], 'failed'),
      }),
  };
}

/** Where everyone is silent, the answer may be that there is nothing to list. */
function silentCells({ state }: PlayedSubject, { at, cells }: Column): Cell[] {
  const isSilent = ({ row }: Cell): boolean => {
    const result = state.teams[row].results[at];
    return isBlank(outputOf(result)) && !result?.overruled;
  };
  const silent = cells.filter(isSilent);
  const isEmptyAnswer = silent.length === cells.length && isBlank(state.instances[at].answer);
  return isEmptyAnswer ? [] : silent.filter(({ score }) => score !== 0 || cells[0].score === 0);
}

/** Junk that is accepted nearly always has the best value or the worst. */
function oddEnds({ state }: PlayedSubject, column: Column): Odd[] {
  const distinct = distinctValues(column.cells).filter(({ row }) => !state.teams[row].results[column.at]?.overruled);
  const step = Math.ceil(distinct.length / MOST_COMPARED);
  const compared = distinct.filter((_, place) => place % step === 0 || place === distinct.length - 1);
  const shapes = compared.map((cell) => shapeOf(state, column, cell));
  return [...new Set([0, compared.length - 1])].flatMap((place) => {
    const [cell, shape] = [compared[place], shapes[place]];
    const others = shapes.filter((other, at): other is OutputShape => at !== place && Boolean(other?.words));
    if (!shape?.words || others.length === 0 || (place > 0 && cell.score === 0)) return [];
    const oddity = oddityOf(shape, others, place === 0);
    return oddity === undefined ? [] : { column, cell, oddity };
  });
}

function oddityOf(shape: OutputShape, others: readonly OutputShape[], isBest: boolean): Message | undefined {
  if (!shape.hasDigits && others.every(({ hasDigits }) => hasDigits))
    return message('finding.junk-accepted.no-number', { start: quoted(shape.start) });
  // Outputs of different values that all share a trait show what any solution must have, as tours hold every city.
  const [{ words, content }] = others;
  if (others.length < LEAST_ALIKE || others.some((other) => other.words !== words)) return undefined;
  if (shape.content !== content && others.every((other) => other.content === content))
    return message('finding.junk-accepted.other-words', { usual: words });
  return isBest && 2 * shape.words <= words
    ? message('finding.junk-accepted.short', { words: shape.words, usual: words })
    : undefined;
}
