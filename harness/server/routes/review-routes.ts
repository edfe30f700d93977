import type { FastifyInstance } from 'fastify';
import * as z from 'zod';
import { findTeamOrMember } from '../../report/find-team.ts';
import { reviewOf } from '../../results/findings/review.ts';
import type { NewDecision } from '../../store/decisions.ts';
import { acceptFindings, rulingsFor } from '../../tournament/decide.ts';
import type { Classroom } from '../classroom.ts';
import type { ReviewView } from '../shared/api.ts';
import { previewOf } from '../staff/preview.ts';
import { findingTexts } from '../views/finding-texts.ts';

const FINDING = z.object({ id: z.string() });
const REASON = z.strictObject({ reason: z.string() });
const RULING = REASON.extend({
  team: z.string(),
  /** None means all. */
  instances: z.array(z.string()).default([]),
  as: z.union([z.string(), z.number()]).transform(String),
  preview: z.boolean().default(false),
});

/** For staff only, since a finding names other teams and secret instances. Each answers with the review as it is then. */
export function addReviewRoutes(app: FastifyInstance, classroom: Classroom): void {
  const { tournament } = classroom;
  const review = (): ReviewView => {
    const now = classroom.graded.now();
    const { open, accepted } = reviewOf(now);
    return { findings: open, accepted, findingTexts: findingTexts(now, [...open, ...accepted]) };
  };

  app.get('/api/findings', review);

  for (const action of ['accept', 'reopen'] as const) {
    app.post(`/api/findings/:id/${action}`, async ({ params, body, me }) => {
      const request = {
        ...REASON.parse(body),
        by: me.id,
        ids: [FINDING.parse(params).id],
        accepted: action === 'accept',
      };
      await acceptFindings(tournament.directory.decisions, classroom.graded.now(), request);
      return review();
    });
  }

  app.post('/api/rulings', async ({ body, me }) => {
    const { team: name, preview, ...ruling } = RULING.parse(body);
    const plan = (): NewDecision[] => {
      const state = tournament.state();
      return rulingsFor(state, { ...ruling, team: state.teams[findTeamOrMember(state, name)], by: me.id });
    };
    if (preview) return previewOf(classroom, { decisions: plan() });
    await classroom.operations.decide(plan);
    return review();
  });
}
