import { type CourseRules, chooseSubmissions } from '../../course/choose-submissions.ts';
import type { Submission } from '../../store/facts.ts';
import { foldName } from '../../support/fold-name.ts';

/** Submissions by team. One that the rules give to no team goes by its own name. */
export function teamsOf(submissions: readonly Submission[], rules: CourseRules): Map<string, Submission[]> {
  const { teams } = chooseSubmissions(submissions, rules);
  const names = new Map(teams.flatMap((team) => team.submissions.map(({ id }) => [id, team.name] as const)));
  const byTeam = new Map<string, Submission[]>();
  for (const submission of submissions) {
    const team = names.get(submission.id) ?? submission.uploader.label;
    byTeam.set(team, [...(byTeam.get(team) ?? []), submission]);
  }
  return byTeam;
}

/** The earlier submissions of the teams that have no later one, and the later ones. */
export function overlaid(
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
