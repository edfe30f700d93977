import { message } from '../../../messages/message.ts';
import { wasChecked } from '../../../messages/verdict.ts';
import { distinctValues } from '../cases.ts';
import { fewOf, shapeOf } from '../output-shape.ts';
import type { Rule } from '../rule.ts';
import { checkerOf } from '../stored-files.ts';
import type { Column, PlayedSubject } from '../subject.ts';

const MOST_READ = 8;
const LEAST_DIFFERENT = { contents: 3, cycles: 5 };
/** What a checker that only passes or fails an output gives. */
const PASS_MARKS = ['1', '100'];

/** The value depends on the output. It does not when the checker reads the answer or the instance in its place. */
export const constantValue: Rule = (subject) => {
  const columns = subject.columns.filter(({ cells }) => cells.length > 1);
  if (columns.length === 0 || columns.some(({ cells }) => distinctValues(cells).length > 1)) return [];
  if (checkerOf(subject.state) === undefined) return [];
  const rejectsSome = subject.entrants.some(({ failures }) =>
    failures.some(({ result }) => wasChecked(result.verdict)),
  );
  if (rejectsSome && columns.every(({ cells }) => PASS_MARKS.includes(cells[0].value))) return [];
  const column = fewOf(columns).find((each) => differTooMuch(subject, each, rejectsSome));
  if (column === undefined) return [];
  return [
    {
      code: 'constant-value',
      level: 'decide',
      teams: column.cells.map(({ team }) => team),
      instances: columns.map(({ name }) => name),
      facts: subject.state.settings.problem.fingerprint,
      message: message('finding.constant-value', {
        instance: column.name,
        count: column.cells.length,
        value: column.cells[0].value,
      }),
      remedy: (to) => message('remedy.constant-value', { step: to.reload('problem') }),
    },
  ];
};

/** A few teams may well reach the optimum by different solutions, and more may print one solution in another order. */
function differTooMuch({ state }: PlayedSubject, column: Column, rejectsSome: boolean): boolean {
  const byOutput = new Map(column.cells.map((cell) => [state.teams[cell.row].results[column.at]?.plan, cell]));
  const shapes = [...byOutput.values()].slice(0, MOST_READ).flatMap((cell) => shapeOf(state, column, cell) ?? []);
  const contents = new Set(shapes.map(({ content }) => content)).size;
  const cycles = new Set(shapes.map(({ cycle }) => cycle)).size;
  const allDiffer = !rejectsSome && contents === column.cells.length;
  return allDiffer || contents >= LEAST_DIFFERENT.contents || cycles >= LEAST_DIFFERENT.cycles;
}
