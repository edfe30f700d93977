import type { JSX } from 'preact';
import type { Text } from '../../../messages/message.ts';
import { countedVerdict, type ShownVerdict, shownVerdict, verdictText } from '../../../messages/shown-verdict.ts';
import { valueNameText } from '../../../messages/value-name.ts';
import type { RunView, SubmissionView } from '../../../server/shared/api.ts';
import { points, runRemarks, timeText, valueText } from '../../../server/shared/wording.ts';
import { groupBy } from '../../../support/group-by.ts';
import { Badge } from '../../components/notices.tsx';
import { Output } from '../../components/output.tsx';
import { Table } from '../../components/table.tsx';
import { t, translate } from '../../locale.ts';
import { linkTo } from '../router.ts';

const MOST_FAILURES = 3;

export function VerdictBadge({ verdict }: { readonly verdict: ShownVerdict }): JSX.Element {
  return <Badge tone={verdict === 'ok' ? 'plain' : 'failed'}>{translate(verdictText(verdict))}</Badge>;
}

export function reasonText({ reason, detail }: { readonly reason?: Text; readonly detail: string }): string {
  return translate(reason ?? detail);
}

export function VerdictCounts({ runs }: { readonly runs: readonly RunView[] }): JSX.Element {
  return (
    <p class="badges">
      {[...groupBy(runs, shownVerdict)].map(([verdict, { length: count }]) => (
        <Badge key={verdict} tone={verdict === 'ok' ? 'plain' : 'failed'}>
          {translate(countedVerdict(verdict, count))}
        </Badge>
      ))}
    </p>
  );
}

/** One run for each way of failing, on a sample if there is one, since that says the most. */
export function FirstFailures({ upload }: { readonly upload: SubmissionView }): JSX.Element {
  const open = new Set(upload.instances.flatMap(({ name, open }) => (open ? name : [])));
  const failed = groupBy(
    upload.runs.filter(({ verdict }) => verdict !== 'ok'),
    ({ verdict }) => verdict,
  );
  const shown = [...failed.values()].map((runs) => runs.find(({ instance }) => open.has(instance)) ?? runs[0]);
  return (
    <>
      {shown.slice(0, MOST_FAILURES).map((run) => (
        <p key={run.verdict} class="reason">
          {run.verdict !== 'compile-error' && (
            <a href={linkTo(['uploads', upload.id, 'runs', run.instance])}>
              <bdi>{run.instance}</bdi>
            </a>
          )}{' '}
          {reasonText(run)}
        </p>
      ))}
    </>
  );
}

export function RunTable({
  upload,
  title = t('upload.results'),
}: {
  readonly upload: SubmissionView;
  readonly title?: string;
}): JSX.Element {
  const { id, runs, instances } = upload;
  const byInstance = new Map(runs.map((run) => [run.instance, run]));
  const rows = instances.map((instance) => ({ ...instance, run: byInstance.get(instance.name) }));
  const hasSecrets = instances.some(({ open }) => !open);
  const isShared = runs.length > 1 && runs.every(({ detail }) => detail === runs[0].detail);
  return (
    <>
      {isShared && <p class="reason">{reasonText(runs[0])}</p>}
      <Output title={t('upload.compiler')} text={upload.buildLog} />
      <Table
        title={title}
        rows={rows}
        rowKey={({ name }) => name}
        below={({ run }) => {
          // The table of groups says once why runs were skipped.
          const lines =
            run && run.verdict !== 'skipped'
              ? [isShared ? '' : reasonText(run), ...runRemarks(run).map(translate)].filter(Boolean)
              : [];
          return (
            lines.length > 0 &&
            lines.map((line) => (
              <p key={line} class="reason small">
                {line}
              </p>
            ))
          );
        }}
        columns={[
          {
            title: t('runs.instance'),
            kind: 'name',
            cell: ({ name, open }) => (
              <>
                <a href={linkTo(['uploads', id, 'runs', name])}>
                  <bdi>{name}</bdi>
                </a>{' '}
                {open && hasSecrets && <span class="muted small">{t('runs.sample')}</span>}
              </>
            ),
          },
          {
            title: t('runs.verdict'),
            cell: ({ run }) =>
              run ? <VerdictBadge verdict={shownVerdict(run)} /> : <span class="muted">{t('runs.waiting')}</span>,
          },
          {
            title: translate(valueNameText(upload.valueName)),
            kind: 'number',
            cell: ({ run }) => run && valueText(run.value),
          },
          runs.some(({ cpuMs }) => cpuMs !== null) && {
            title: t('runs.time'),
            kind: 'number',
            wideOnly: true,
            cell: ({ run }) => run && timeText(run.cpuMs),
          },
          !upload.isBaseline && {
            title: t('upload.points'),
            kind: 'number',
            cell: ({ run }) => run && points(run.score ?? null),
          },
        ]}
      />
    </>
  );
}
