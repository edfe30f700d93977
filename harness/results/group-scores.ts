// A team's points group by group, with the reason for each, as every view shows them.
import { because } from '../messages/explained.ts';
import { type Message, message } from '../messages/message.ts';
import { GRADE_VERDICTS } from '../problems/kattis/grader.ts';
import type { GradedGroup } from '../scoring/grade-groups.ts';
import type { Result } from '../store/facts.ts';
import type { State } from '../store/state.ts';
import type { ExplainedGroup } from './explained-group.ts';

type Results = ReadonlyArray<Pick<Result, 'verdict' | 'value'> | undefined>;

/** Each group comes before those in it. Undefined where the formula scores each instance apart. */
export function groupScores({ lookup, instances }: State, results: Results): ExplainedGroup[] | undefined {
  const grading = lookup.grouping?.grade(results);
  if (grading === undefined) return undefined;
  const { root, skipped } = grading;
  const isAccepted = (at: number): boolean => !skipped.has(at) && results[at]?.value != null;
  const causeOf = (at: number): { instance: string } => ({ instance: instances[skipped.get(at) ?? at].name });

  const reasonFor = ({ group: { rule, cases }, grade, parts, blockedBy }: GradedGroup): Message => {
    if (blockedBy !== undefined) return message('groups.blocked', causeOf(blockedBy));
    if (parts.length === 0) return message('groups.skipped', causeOf(cases[0]));
    if (grade === undefined) return message('groups.waiting');
    if (grade.code === 'AC') return message(`groups.rule.${rule.aggregation}`);
    const counted = rule.aggregation === 'last' ? parts.slice(-1) : parts;
    const failed = counted
      .filter((part) => part.grade?.code !== 'AC')
      .flatMap((part) => ('at' in part ? part.at : part.group.cases))
      .find((at) => !isAccepted(at));
    return rule.aggregation === 'grader' || failed === undefined
      ? message('groups.rejected-by-grader')
      : message('groups.rejected', causeOf(failed));
  };

  const rowsOf = (graded: GradedGroup, depth: number): ExplainedGroup[] => {
    const { group, grade, parts } = graded;
    const inner = group.parts.flatMap((part, at) =>
      typeof part === 'number'
        ? []
        : ((parts[at] as GradedGroup | undefined) ?? { group: part, grade: undefined, parts: [] }),
    );
    // The outermost group usually holds `secret` alone, and would say the same again.
    const [only] = group.parts.length === 1 ? inner : [];
    if (depth === 0 && only && only.grade?.score === grade?.score && only.grade?.code === grade?.code)
      return rowsOf(only, 0);
    const row: ExplainedGroup = {
      name: group.rule.path.replace(/^data\//, ''),
      depth,
      verdict: parts.length === 0 ? 'skipped' : grade ? GRADE_VERDICTS[grade.code] : null,
      points: Number(grade?.score ?? 0),
      outOf: group.most === null ? null : Number(group.most),
      accepted: group.cases.filter(isAccepted).length,
      cases: group.cases.length,
      ...because(reasonFor(graded)),
    };
    return [row, ...inner.flatMap((each) => rowsOf(each, depth + 1))];
  };
  return rowsOf(root, 0);
}
