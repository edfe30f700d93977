import type { JSX } from 'preact';
import type { ReportMarks } from '../../course/mark-book.ts';
import { t } from '../locale.ts';
import { Table } from './table.tsx';

/** A report's marks and comments, on the site and on a feedback page. */
export function ReportMarksView({
  marks,
  outOf,
}: {
  readonly marks: ReportMarks;
  readonly outOf: number;
}): JSX.Element {
  const { report, criteria, comment, ownComment } = marks;
  return (
    <>
      <p>
        <strong>{report === null ? t('grade.unmarked') : t('marking.sum', { points: String(report), outOf })}</strong>
      </p>
      {criteria.some(({ points }) => points !== null) && (
        <Table
          title={t('grade.criterion')}
          rows={criteria}
          rowKey={({ name }) => name}
          columns={[
            { title: t('grade.criterion'), kind: 'name', cell: ({ name }) => <bdi>{name}</bdi> },
            { title: t('upload.points'), kind: 'number', cell: ({ points, outOf }) => `${points ?? '–'} / ${outOf}` },
          ]}
        />
      )}
      <Comment title={t('marking.comment')} text={comment} />
      <Comment title={t('grade.own-comment')} text={ownComment} />
    </>
  );
}

function Comment({ title, text }: { readonly title: string; readonly text: string }): JSX.Element | null {
  return text ? (
    <>
      <h3>{title}</h3>
      <p class="comment" dir="auto">
        {text}
      </p>
    </>
  ) : null;
}
