import { english } from '../messages/english.ts';
import { message } from '../messages/message.ts';
import { textTable } from '../report/text-table.ts';
import { inert } from '../support/inert-text.ts';
import type { Ranking } from './api.ts';
import { conclusionOf, percent, planCount, remarksOn } from './wording.ts';

const HEADINGS = [
  ['Team', 'left'],
  ['Team', 'left'],
  ['Evidence', 'left'],
  ['Same code', 'right'],
  ['Same plans', 'right'],
  ['Had it first', 'left'],
  ['', 'left'],
] as const;

export function describeRanking(ranking: Ranking): string {
  const { pairs, more, teams, uploads, notes } = ranking;
  const rows = pairs.map((pair) => [
    pair.a,
    pair.b,
    `${pair.score.toFixed(2)} ${pair.level}`,
    percent(pair.source),
    english(planCount(pair)),
    (pair.level !== 'weak' && pair.source?.first) || '',
    remarksOn(pair).map(english).join('; '),
  ]);
  const columns = rows.some((row) => row.at(-1)) ? HEADINGS.length : HEADINGS.length - 1;
  const table = textTable(
    HEADINGS.slice(0, columns),
    rows.map((row) => row.slice(0, columns)),
  );
  const after = [...(more > 0 ? [message('similar.more', { count: more })] : []), ...notes, conclusionOf(ranking)];
  return [
    english(message('similar.summary', { teams, uploads })),
    ...(rows.length > 0 ? [table] : []),
    ...after.map((sentence) => inert(english(sentence))),
  ].join('\n');
}
