import type { JSX } from 'preact';
import { gapTo } from '../../scoring/gap.ts';
import { inert } from '../../support/inert-text.ts';
import { grouped, percent } from '../../support/numbers.ts';
import { someNames } from '../../support/plural.ts';
import { arithmeticOf } from '../arithmetic.ts';
import type { CheckedPlan, PageRun } from '../html/page-data.ts';
import { cellLook } from './heat-cell.ts';
import { milliseconds } from './measures.ts';
import { Figure } from './rules.tsx';
import type { ViewProps } from './selection.ts';
import { useUnpacked } from './use-unpacked.ts';

/** Why a run scored what it did. */
export function RunFacts({ data, selection, run }: ViewProps & { readonly run: PageRun }): JSX.Element {
  const { range, bound } = data.instances[selection.instance];
  const plan = useUnpacked<CheckedPlan>(run.plan === undefined ? undefined : data.plans[run.plan]);
  const setBy = (profit: number): string => {
    const names = data.teams.filter(({ runs }) => runs[selection.instance]?.profit === profit).map(({ name }) => name);
    return names.length > 0 ? someNames(names) : 'another team';
  };
  return (
    <div class="facts">
      <p>
        <span class={`verdict ${run.verdict === 'ok' ? 'shade-5' : cellLook(run).style}`}>{run.verdict}</span>{' '}
        {run.detail !== undefined && data.texts[run.detail]}
      </p>
      <p class="formula">{arithmeticOf(run, range)}</p>
      {range && (
        <ul class="notes">
          <li>
            z1 = {grouped(range.z1)}, set by {setBy(range.z1)}
          </li>
          <li>
            z0 = {grouped(range.z0)}, set by {setBy(range.z0)}
          </li>
          {bound && (
            <li>
              {bound.proven ? 'The optimum' : 'An upper bound'} is {grouped(bound.upperBound)}; the gap is{' '}
              {percent(gapTo(bound.upperBound, run.profit))}
            </li>
          )}
        </ul>
      )}
      <dl class="figures">
        <Figure name="CPU time" value={milliseconds(run.cpuMs)} />
        <Figure name="Wall time" value={milliseconds(run.wallMs)} />
        <Figure name="Memory" value={run.memoryKiB === null ? '–' : `${(run.memoryKiB / 1024).toFixed(1)} MiB`} />
      </dl>
      {plan && plan.violationCount > 0 && <Output title="Violations" text={violationLines(plan)} />}
      {run.stderr !== undefined && <Output title="Standard error" text={data.texts[run.stderr]} />}
      {run.buildLog !== undefined && <Output title="Compiler output" text={data.texts[run.buildLog]} />}
    </div>
  );
}

function violationLines({ violations, violationCount }: CheckedPlan): string {
  const more = violationCount - violations.length;
  return [...violations.map(inert), ...(more > 0 ? [`and ${more} more`] : [])].join('\n');
}

function Output({ title, text }: { readonly title: string; readonly text: string }): JSX.Element {
  return (
    <details open>
      <summary>{title}</summary>
      <pre>{text}</pre>
    </details>
  );
}
