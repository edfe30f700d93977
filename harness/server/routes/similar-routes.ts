import type { FastifyInstance } from 'fastify';
import pLimit from 'p-limit';
import * as z from 'zod';
import { inOwnSlot } from '../../judge/runner.ts';
import { findTeam } from '../../report/find-team.ts';
import type { SimilarView } from '../../similar/api.ts';
import { pairsFile } from '../../similar/pairs-file.ts';
import type { Similarity } from '../../similar/similarity.ts';
import type { FingerprintCache } from '../../similar/teams.ts';
import { handedOutStarter } from '../../store/handouts.ts';
import type { State } from '../../store/state.ts';
import { InputError } from '../../support/errors.ts';
import type { Classroom } from '../classroom.ts';
import { download } from '../http/download.ts';

const LIST = z.object({ team: z.string().optional() });
const PAIR = z.object({ a: z.string(), b: z.string() });
const LISTED = 30;

/** For staff only: they show one team's source beside another's. */
export function addSimilarRoutes(app: FastifyInstance, classroom: Classroom): void {
  const current = liveSimilarity(classroom);
  const numberOf = ({ names }: Similarity, team: string): number => findTeam(names, team, 'the uploads');
  const askedPair = async (query: unknown): Promise<[Similarity, number, number]> => {
    const { a, b } = PAIR.parse(query);
    if (a === b) throw new InputError('a pair is two teams');
    const similarity = await current();
    return [similarity, numberOf(similarity, a), numberOf(similarity, b)];
  };

  app.get('/api/similar', async ({ query }): Promise<SimilarView> => {
    const { team } = LIST.parse(query);
    const similarity = await current();
    return { ...similarity.ranking(LISTED, team ? numberOf(similarity, team) : undefined), names: similarity.names };
  });

  app.get('/api/similar/pair', async ({ query }) => {
    const [similarity, a, b] = await askedPair(query);
    return similarity.sideBySide(a, b);
  });

  app.get('/api/similar/pair.html', async ({ query }, reply) => {
    const [similarity, a, b] = await askedPair(query);
    return download(reply, 'pair.html', await pairsFile(similarity, similarity.only(a, b), classroom.folder));
  });
}

/** Compares the class when staff ask, and again only if it has changed. The parsers load at the first request. */
function liveSimilarity(classroom: Classroom): () => Promise<Similarity> {
  const cache: FingerprintCache = new Map();
  const oneAtATime = pLimit(1);
  let latest: { state: State; similarity: Similarity } | undefined;
  return () =>
    oneAtATime(async () => {
      const { state } = classroom.graded.now();
      if (latest?.state === state) return latest.similarity;
      const { Similarity } = await import('../../similar/similarity.ts');
      const options = { cache, starter: handedOutStarter(state) };
      latest = {
        state,
        similarity: await inOwnSlot(classroom.tournament.runner, () => Similarity.of(state, options)),
      };
      return latest.similarity;
    });
}
