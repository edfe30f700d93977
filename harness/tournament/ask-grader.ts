import type { Result } from '../store/facts.ts';
import { type GraderCall, type GroupResults, NO_RUN, unansweredGraderCalls } from '../store/group-results.ts';
import type { Tournament } from './tournament.ts';

/**
 * Stores the custom grader's answers for a team, inner groups first. `gradeNow` applies the groups to its results.
 * A call that fails is not made twice, and stays unanswered.
 */
export async function askGrader(
  tournament: Tournament,
  team: string,
  gradeNow: () => GroupResults | undefined,
): Promise<void> {
  const made = new Set<string>();
  const idOf = ({ key }: GraderCall): string => key.input + key.conditions;
  for (;;) {
    const call = unansweredGraderCalls(gradeNow()).find((each) => !made.has(idOf(each)));
    const { problem, directory, settings, signal } = tournament;
    if (call === undefined || problem.grade === undefined) return;
    made.add(idOf(call));
    const reply = await problem.grade(call.rule.graderArgs, call.input);
    signal.throwIfAborted();
    directory.blobs.put('instances', call.input);
    const result: Result = {
      team,
      instance: call.rule.path,
      ...call.key,
      ...NO_RUN,
      ...reply,
      command: settings.command,
      finishedAt: new Date().toISOString(),
    };
    directory.addResult(result);
  }
}
