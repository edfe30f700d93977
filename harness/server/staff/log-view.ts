import { english } from '../../messages/english.ts';
import type { Text } from '../../messages/message.ts';
import { reviewOf } from '../../results/findings/review.ts';
import type { Scored } from '../../results/score-state.ts';
import { type Decision, type DecisionOf, decisionsOf } from '../../store/decisions.ts';
import { peopleOf } from '../accounts/people.ts';
import type { Classroom } from '../classroom.ts';
import type { LogEntry, LogView } from '../shared/staff-api.ts';
import { momentOf } from '../views/course-view.ts';

/** Every decision, each with who it moved. */
export function logView({ decisions, settings, moves, graded }: Classroom): LogView {
  const all = decisions.all();
  const names = new Map(peopleOf(settings).map(({ id, name }) => [id, name]));
  const lists = [...decisionsOf(all, 'moves'), ...(moves.pending ? [{ of: moves.pending.of, changes: null }] : [])];
  const moved = new Map(
    lists.flatMap(({ of, changes }) =>
      of.map((number) => [number, { moved: changes, movedWith: of.filter((other) => other !== number) }]),
    ),
  );
  const log = all.flatMap((decision): LogEntry[] => {
    const { by, at, number } = decision;
    const common = { name: names.get(by) || by, clock: momentOf(Date.parse(at), settings).clock, ...moved.get(number) };
    return decision.kind === 'acceptance'
      ? [{ ...decision, ...common, text: textOf(decision, graded.now()) }]
      : shown(decision, common);
  });
  return { log };
}

/** Only the English is stored, so that no finding's codes need be kept for ever. */
function textOf({ finding, message }: DecisionOf<'acceptance'>, scored: Scored): Text {
  const today = reviewOf(scored).doubts.get(finding)?.message;
  return today && english(today) === message ? today : message;
}

/** Without the stored copies, which are long, and the teams' codes. */
function shown(decision: Decision, common: Pick<LogEntry, 'name' | 'clock' | 'moved' | 'movedWith'>): LogEntry[] {
  if (decision.kind === 'moves' || decision.kind === 'totals-before') return [];
  if (decision.kind === 'freeze') {
    const { board, ...rest } = decision;
    return [{ ...rest, ...common, frozen: board !== null }];
  }
  if (decision.kind !== 'team-change') return [{ ...decision, ...common }];
  const students = decision.students.map(({ id, name }) => ({ id, name }));
  return [{ ...decision, ...common, students, from: decision.from?.name ?? null, to: decision.to?.name ?? null }];
}
