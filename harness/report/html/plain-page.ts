// Mail and phone previews run no scripts, but should still show the result and whatever changed it.

import { english } from '../../messages/english.ts';
import { message, type Text } from '../../messages/message.ts';
import { verdictText } from '../../messages/shown-verdict.ts';
import { failureReasons } from '../failures.ts';
import { showPoints } from '../figures.ts';
import { groupLines } from '../group-lines.ts';
import { escapeHtml } from './escape.ts';
import type { PageData, PageTeam } from './page-data.ts';

export function plainPage(data: PageData): string {
  const { title, isFeedback, teams, outOf, decimals, provisional } = data;
  const standings = teams.map(({ rank, name, total, failures, adjustments }) => {
    const remarks = [failures, ...(isFeedback ? [] : adjustments)].map(english).filter(Boolean);
    return [String(rank), name, total.toFixed(decimals), remarks.join('. ')];
  });
  return [
    `<h1>${escaped(message(isFeedback ? 'report.feedback-for' : 'report.results-of'))}${escaped(title)}</h1>`,
    ...provisional.map(
      (reason) => `<p class="banner">${escaped(message('report.provisional'))} ${escaped(reason)}</p>`,
    ),
    ...(isFeedback ? teamNotes(teams[0]) : []),
    table(
      ['Rank', 'Team', message('report.total', { outOf: showPoints(outOf) }), message('report.failures')],
      standings,
    ),
    ...(data.marks ? reportMarks(data.marks) : []),
    ...(isFeedback ? [...ownGroups(teams[0]), ownRuns(data, teams[0]), ...firstFailures(data, teams[0])] : []),
    `<p>${escaped(message('report.needs-scripts'))}</p>`,
  ].join('');
}

function teamNotes({ members, adjustments, notes }: PageTeam): string[] {
  return [
    members.length > 0 ? `<p>${escaped(message('report.members', { members }))}</p>` : '',
    ...adjustments.map((adjustment) => `<p class="banner">${escaped(adjustment)}</p>`),
    ...notes.map((note) => `<p class="aside">${escaped(note)}</p>`),
  ];
}

function reportMarks({ report, outOf, criteria, comment, ownComment }: NonNullable<PageData['marks']>): string[] {
  const sum = report === null ? message('grade.unmarked') : message('marking.sum', { points: String(report), outOf });
  const rows = criteria.map(({ name, points, outOf }) => [name, `${points ?? '–'} / ${outOf}`]);
  return [
    `<h2>${escaped(sum)}</h2>`,
    rows.length > 0 ? table([message('grade.criterion'), message('upload.points')], rows) : '',
    ...[comment, ownComment].filter(Boolean).map((text) => `<p class="comment">${escaped(text)}</p>`),
  ];
}

function ownRuns({ instances }: PageData, team: PageTeam): string {
  const rows = team.runs.map((run, at) => [
    instances[at].name,
    verdictText(run?.verdict),
    (run?.score ?? 0).toFixed(3),
  ]);
  return table([message('runs.instance'), message('runs.verdict'), message('upload.points')], rows);
}

function ownGroups({ groups = [] }: PageTeam): string[] {
  return groupLines(groups).map((line) => `<p class="comment">${escaped(line)}</p>`);
}

function firstFailures({ instances, texts }: PageData, { runs }: PageTeam): string[] {
  const failed = runs.flatMap((run, at) =>
    run?.detail === undefined ? [] : { verdict: run.verdict, instance: instances[at].name, detail: texts[run.detail] },
  );
  return failureReasons(failed).map((reason) => `<p class="aside">${escaped(reason)}</p>`);
}

function table(titles: readonly Text[], rows: ReadonlyArray<readonly Text[]>): string {
  const row = (tag: string, cells: readonly Text[]): string =>
    `<tr>${cells.map((cell) => `<${tag} class="text">${escaped(cell)}</${tag}>`).join('')}</tr>`;
  return `<table class="rows"><thead>${row('th', titles)}</thead>${rows.map((cells) => row('td', cells)).join('')}</table>`;
}

function escaped(text: Text): string {
  return escapeHtml(english(text));
}
