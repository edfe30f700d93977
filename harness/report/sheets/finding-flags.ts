import type { Finding } from '../../results/api.ts';
import { needsDecision } from '../../results/findings/review.ts';

/** What the review adds to a team's row. A row may be shown to its student, so no other team is named in it. */
export function findingFlags(findings: readonly Finding[], team: string | undefined): string[] {
  return findings.flatMap((finding) => {
    const { id, code, teams, message } = finding;
    const isNamed = team !== undefined && teams.includes(team);
    if (teams.length > 0 && !isNamed) return [];
    if (needsDecision(finding)) return `TO DECIDE: ${code} (${id})`;
    // The team's own flags tell of its absence and its zero.
    return teams.length === 0 || code === 'ruling' ? message : [];
  });
}
