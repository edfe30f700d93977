import { type CourseRules, chooseSubmissions } from '../../course/choose-submissions.ts';
import type { Submission } from '../../store/facts.ts';
import { foldName } from '../../support/fold-name.ts';
import { groupBy } from '../../support/group-by.ts';

/** Submissions by team. One that the rules give to no team goes by its own name. */
export function teamsOf(submissions: readonly Submission[], rules: CourseRules): Map<string, Submission[]> {
  const { teams } = chooseSubmissions(submissions, rules);
  const names = new Map(teams.flatMap((team) => team.submissions.map(({ id }) => [id, team.name] as const)));
  return groupBy(submissions, ({ id, uploader }) => names.get(id) ?? uploader.label);
}

/** The later submissions, and the earlier ones of each team that has no later one. */
export function withReplacedUploads(
  earlier: readonly Submission[],
  later: readonly Submission[],
  rules: CourseRules,
): Submission[] {
  const replacing = new Set([...teamsOf(later, rules).keys()].map(foldName));
  const replaced = new Set(
    [...teamsOf(earlier, rules)].flatMap(([team, own]) => (replacing.has(foldName(team)) ? own : [])),
  );
  return [...new Set([...earlier.filter((submission) => !replaced.has(submission)), ...later])];
}
