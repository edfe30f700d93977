import type { Finding } from '../../results/api.ts';
import { reviewOf } from '../../results/findings/review.ts';
import type { Scored } from '../../results/score-state.ts';
import type { FindingTexts } from '../shared/api.ts';
import { SiteSteps } from '../staff/site-steps.ts';

/** What a page shows of these findings, in place of their English. */
export function findingTexts(scored: Scored, findings: readonly Finding[]): FindingTexts {
  const { doubts } = reviewOf(scored);
  const steps = new SiteSteps(scored);
  const known = new Set(scored.board.teams);
  return Object.fromEntries(
    findings.flatMap(({ id, teams }) => {
      const doubt = doubts.get(id);
      if (doubt === undefined) return [];
      return [
        [id, { message: doubt.message, remedy: doubt.remedy(steps), teams: teams.filter((team) => known.has(team)) }],
      ];
    }),
  );
}
