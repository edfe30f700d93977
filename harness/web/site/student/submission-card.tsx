import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Evidence, Excerpt, RunView, SubmissionView } from '../../../server/api.ts';
import { refreshMs } from '../../../server/refresh.ts';
import {
  countsText,
  POINTS_MOVE,
  points,
  statusText,
  timeText,
  valueText,
  worseText,
} from '../../../server/wording.ts';
import { Card } from '../../components/card.tsx';
import { Output } from '../../components/output.tsx';
import { Badges, Table, Trouble } from '../parts.tsx';
import { ask, type Failure, type Live, useLive } from '../requests.ts';

interface SubmissionCardProps {
  readonly id: number;
  /** Whether the reader asked for this one, and so should be taken to it. */
  readonly focused: boolean;
  /** What to do if it counts and is worse than an earlier one. */
  readonly advice?: string;
}

export function SubmissionCard({ id, focused, advice }: SubmissionCardProps): JSX.Element {
  const { data } = useLive<SubmissionView>(`submissions/${id}`, (view) => refreshMs([view]));
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (focused) holder.current?.focus();
  }, [id, focused]);
  return (
    <div ref={holder} tabIndex={-1} class="target">
      <Card title={`Upload ${id}`}>{data && <Details key={id} view={data} advice={advice} />}</Card>
    </div>
  );
}

function Details({ view, advice }: { readonly view: SubmissionView; readonly advice?: string }): JSX.Element {
  const { status, runs, instances } = view;
  const sharedReason = runs.length > 1 && runs.every(({ detail }) => detail === runs[0].detail) ? runs[0].detail : '';
  return (
    <>
      <p class="muted">
        <a href={`api/submissions/${view.id}/file`}>{view.file}</a>, from {view.member} of {view.team}
        {view.received && ` at ${view.received.clock}`}
      </p>
      <p role="status" class="headline">
        <strong>{status === 'done' ? `${points(view.total)} of ${view.outOf} points` : statusText(view)}</strong>{' '}
        <Badges submission={view} />
      </p>
      {status !== 'done' && <progress aria-label="Instances judged" value={runs.length} max={instances.length} />}
      <p>
        {countsText(view)} <span class="muted">{POINTS_MOVE}</span>
      </p>
      {view.betterEarlier && (
        <p class="banner">
          {worseText(view)} {view.counts && advice}
        </p>
      )}
      {[view.exception, ...view.notes, sharedReason, view.crash].filter(Boolean).map((note) => (
        <p key={note} class="aside">
          {note}
        </p>
      ))}
      <Output title="Compiler's messages" text={view.buildLog} />
      <Table title="Results" headings={['Instance', 'Verdict', `#${view.valueName}`, '#Time', '#Points']}>
        {instances.map(({ name, open }) => {
          const run = runs.find(({ instance }) => instance === name);
          return run ? (
            <RunRows key={name} id={view.id} run={run} open={open} reason={sharedReason ? '' : run.detail} />
          ) : (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td colSpan={4} class="muted">
                waiting
              </td>
            </tr>
          );
        })}
      </Table>
    </>
  );
}

interface RunProps {
  readonly id: number;
  readonly run: RunView;
}

function RunRows({
  id,
  run,
  open,
  reason,
}: RunProps & { readonly open: boolean; readonly reason: string }): JSX.Element {
  const [expanded, setExpanded] = useState(false);
  return (
    <>
      <tr>
        <th scope="row">
          {open ? (
            <button type="button" class="link" aria-expanded={expanded} onClick={() => setExpanded(!expanded)}>
              {run.instance}
            </button>
          ) : (
            run.instance
          )}
        </th>
        <td>
          <span class={run.verdict === 'ok' ? 'badge shade-1' : 'badge failed'}>{run.verdict}</span>
        </td>
        <td class="number">{valueText(run.value)}</td>
        <td class="number">{timeText(run.cpuMs)}</td>
        <td class="number">{points(run.score)}</td>
      </tr>
      {(reason !== '' || (open && expanded)) && (
        <tr class="continued">
          <td colSpan={5}>
            <p class="small">{reason}</p>
            {open && expanded && <RunEvidence id={id} run={run} />}
          </td>
        </tr>
      )}
    </>
  );
}

function RunEvidence({ id, run }: RunProps): JSX.Element {
  const route = (part: string): string => `submissions/${id}/${part}?instance=${encodeURIComponent(run.instance)}`;
  const [{ data, error }, setEvidence] = useState<Live<Evidence>>({});
  useEffect(() => {
    ask<Evidence>(route('evidence')).then(
      (data) => setEvidence({ data }),
      (error: Failure) => setEvidence({ error: error.reason }),
    );
  }, [id, run.instance, run.cpuMs]);
  if (!data) return <Trouble message={error} />;
  const shown = ({ text, cut }: Excerpt): string => (cut ? `${text}\n…` : text);
  return (
    <div class="evidence">
      {data.drawn && <img src={`api/${route('drawing')}`} alt={`A drawing of the answer to ${run.instance}`} />}
      <div>
        <Output title="Input" text={shown(data.input)} />
        <Output title="Output" text={shown(data.output)} />
        <Output title="Standard error" text={data.stderr} />
        <Output title="The checker's message to staff" text={data.staffDetail} />
        <p>
          Download the <a href={`api/${route('input')}`}>input</a> or the <a href={`api/${route('output')}`}>output</a>.
        </p>
      </div>
    </div>
  );
}
