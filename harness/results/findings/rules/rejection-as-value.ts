import { message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import { casesOf, distinctValues, namesIn } from '../cases.ts';
import type { Doubt, Rule } from '../rule.ts';
import { checkerOf } from '../stored-files.ts';
import type { Cell, Column, PlayedSubject } from '../subject.ts';
import { onInstances, points, quoted, sentences } from '../wording.ts';

/** The numbers that programmers write for "none" and for "infinity". */
const SENTINEL = /^(0|-1|-?(9{5,}|10{6,}|10{8}7|2147483647|2147483648|4294967295|922337203685477\d{4}))$/;
/** Checkers written for these sites usually say "rejected" with a score of 0. */
const ZERO_REJECTS = ['score-line', 'testlib', 'cms'];
const SOUNDS_REJECTED = /invalid|wrong|illegal|infeasible|error|fail|reject|\bnot\b|\bbad\b|\bWA\b/i;

/** A value by which the checker means "rejected" earns no points, and is nobody's best or worst. */
export const rejectionAsValue: Rule = (subject) => {
  const ends = subject.columns.flatMap(({ cells }) => (cells.length > 0 ? [cells[0], cells[cells.length - 1]] : []));
  const sentinels = new Set(ends.map(({ value }) => value).filter((value) => SENTINEL.test(value)));
  const checker = sentinels.size > 0 ? checkerOf(subject.state) : undefined;
  if (checker === undefined) return [];
  return [...sentinels].flatMap((value): Doubt[] => {
    const isUsual = value === '0' && checker.invalid === null && ZERO_REJECTS.includes(checker.protocol);
    const cases = casesOf(subject.columns, (column) => {
      const cells = column.cells.filter((cell) => cell.value === value && !resultOf(subject, column, cell)?.overruled);
      if (cells.length === 0 || !movesPoints(subject, column, cells[0])) return [];
      return isUsual || SOUNDS_REJECTED.test(remarkOn(subject, column, cells[0])) || standsApart(column, cells)
        ? cells
        : [];
    });
    if (cases.length === 0) return [];
    const [{ column, cells }] = cases;
    const teams = firstNames(cells.map(({ team }) => team));
    const remark = remarkOn(subject, column, cells[0]);
    const isBest = column.cells[0].value === value;
    return [
      {
        code: 'rejection-as-value',
        level: 'decide',
        ...namesIn(cases),
        facts: [value, subject.state.settings.problem.fingerprint],
        message: sentences(
          message('finding.rejection-as-value', {
            on: onInstances(cases),
            teams,
            value,
            remark: remark && quoted(remark),
          }),
          message('finding.rejection-as-value.effect', { isBest, points: points(cells[0].score) }),
        ),
        remedy: (to) => message('remedy.rejection-as-value', { value, step: to.reload('problem') }),
      },
    ];
  });
};

function resultOf({ state }: PlayedSubject, { at }: Column, { row }: Cell) {
  return state.teams[row].results[at];
}

function remarkOn(subject: PlayedSubject, column: Column, cell: Cell): string {
  const result = resultOf(subject, column, cell);
  return result?.detail || result?.staffDetail || '';
}

/** Whether failing the run would change anyone's points. */
function movesPoints({ formula }: PlayedSubject, { cells }: Column, { score, value }: Cell): boolean {
  const uses = value === cells[0].value ? ['best', 'rank', 'count'] : ['worst', 'count'];
  return score !== 0 || formula.uses.some((name) => uses.includes(name));
}

/** An honest 0 is the worst of an empty solution, or the best at the end of a run of small counts. */
function standsApart({ cells }: Column, suspects: readonly Cell[]): boolean {
  const [{ number, value }] = suspects;
  const others = distinctValues(cells.filter((cell) => cell.value !== value)).map((cell) => cell.number);
  if (others.length === 0) return false;
  const [least, most] = [Math.min(...others), Math.max(...others)];
  if (value === '-1') return least >= 0;
  if (value !== '0') return Math.abs(number) >= 100 * Math.max(Math.abs(least), Math.abs(most));
  const isFew = 2 * suspects.length < cells.length;
  return cells[0].value === value && isFew && others.length > 1 && least >= 10 && least > most - least;
}
