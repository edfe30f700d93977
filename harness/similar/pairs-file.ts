import { basename, resolve } from 'node:path';
import { selfContainedPage } from '../report/html/document.ts';
import { escapeHtml } from '../report/html/escape.ts';
import type { PairsPage, Ranking, SideBySide } from './api.ts';
import { describeRanking } from './ranking-text.ts';
import type { Similarity } from './similarity.ts';

/** One HTML file that shows each pair of a ranking side by side, and needs no network. */
export async function pairsFile(similarity: Similarity, ranking: Ranking, folder: string): Promise<string> {
  const pairs: SideBySide[] = [];
  for (const { a, b } of ranking.pairs)
    pairs.push(await similarity.sideBySide(similarity.names.indexOf(a), similarity.names.indexOf(b)));
  const data: PairsPage = { ...ranking, title: basename(resolve(folder)), pairs };
  const noscript = `<pre>${describeRanking(ranking).split('\n').map(escapeHtml).join('\n')}</pre>`;
  return selfContainedPage({ bundle: 'similar-page', title: data.title, noscript, data });
}
