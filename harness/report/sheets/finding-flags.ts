import type { Finding } from '../../results/api.ts';
import { needsDecision } from '../../results/findings/review.ts';

/** These doubt the best or the worst value of an instance, which most formulas measure every team against. */
const MOVE_EVERYONE = [
  'teams-left-out',
  'extra-entrant',
  'rejection-as-value',
  'silence-accepted',
  'junk-accepted',
  'outlying-best',
  'outlying-worst',
];

/** What the review adds to a team's row. A row may be shown to its student, so no other team is named in it. */
export function findingFlags(findings: readonly Finding[], team: string | undefined): string[] {
  return findings.flatMap((finding) => {
    const { id, code, teams, message } = finding;
    const isNamed = team !== undefined && teams.includes(team);
    if (teams.length > 0 && !isNamed)
      return needsDecision(finding) && MOVE_EVERYONE.includes(code) ? `may move: ${code} (${id})` : [];
    if (needsDecision(finding)) return `TO DECIDE: ${code} (${id})`;
    // The team's own flags tell of its absence and its zero.
    return teams.length === 0 || code === 'ruling' ? message : [];
  });
}
