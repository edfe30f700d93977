import type { Problem } from '../problems/problem.ts';
import type { Result } from '../store/facts.ts';
import { RESULTS_FILE } from '../store/files.ts';
import { isScored, playersOf, type State } from '../store/state.ts';
import type { Evidence } from './evidence.ts';

/** Asks a package's custom grader again for each of its answers that a score rests on. */
export async function gradeAgain(state: State, problem: Problem, evidence: Evidence): Promise<void> {
  const checked = new Set<Result>();
  for (const { name, results } of playersOf(state).filter(isScored)) {
    for (const { rule, input, result } of state.lookup.grouping?.grade(results).graderCalls ?? []) {
      const report = (fault: string): void => evidence.report(RESULTS_FILE, `"${name}" in ${rule.path}: ${fault}`);
      if (result === undefined || result.verdict === 'judge-error') {
        report("the grader's answer is missing or ended in judge-error, so every score is provisional");
      } else if (!checked.has(result)) {
        checked.add(result);
        const found = await problem.grade?.(rule.graderArgs, input);
        const [recorded, actual] = [result, found].map((each) => `${each?.verdict} with score ${each?.value ?? 0}`);
        if (found?.verdict === 'judge-error') report(`not graded again: ${found.detail}`);
        else if (recorded !== actual) report(`recorded as ${recorded}, but the grader gives ${actual}`);
      }
    }
  }
}
