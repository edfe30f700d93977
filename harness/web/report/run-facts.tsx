import type { JSX } from 'preact';
import type { Bound } from '../../problems/problem.ts';
import type { SketchedOutput } from '../../problems/sketch.ts';
import { arithmeticOf, endNames } from '../../report/arithmetic.ts';
import { showGap } from '../../report/figures.ts';
import type { PageData, PageInstance, PageRun } from '../../report/html/page-data.ts';
import { calculationFrom } from '../../scoring/calculation.ts';
import { gapOf } from '../../scoring/gap.ts';
import { showDecimal } from '../../support/decimal.ts';
import { inert } from '../../support/inert-text.ts';
import { someNames } from '../../support/plural.ts';
import { Figure, Figures } from '../components/figures.tsx';
import { Output } from '../components/output.tsx';
import { cellLook } from './heat-cell.ts';
import { milliseconds } from './measures.ts';
import type { ViewProps } from './selection.ts';
import { useUnpacked } from './use-unpacked.ts';

/** Why a run scored what it did. */
export function RunFacts({ data, selection, run }: ViewProps & { readonly run: PageRun }): JSX.Element {
  const instance = data.instances[selection.instance];
  const { range, bound, baseline } = instance;
  const { rules } = data;
  const plan = useUnpacked<SketchedOutput>(run.plan === undefined ? undefined : data.plans[run.plan]);
  const setBy = (value: string): string => {
    const setters = data.teams.filter(({ runs }) => {
      const other = runs[selection.instance];
      return other?.value === value && other.rank !== null;
    });
    return setters.length > 0 ? someNames(setters.map(({ name }) => name)) : 'another team';
  };
  const style = run.verdict === 'ok' ? 'shade-5' : cellLook(run, data.fullMarks).style;
  return (
    <div class="facts">
      <p>
        <span class={`badge ${style}`}>{run.verdict}</span> {run.detail !== undefined && data.texts[run.detail]}
      </p>
      <p class="formula">{arithmeticOf(run, calculationFrom(instance, run.value, run.rank, rules), rules)}</p>
      {range && (
        <ul class="notes">
          {(['best', 'worst'] as const).map((end) => (
            <li key={end}>
              {endNames(rules)[end]} = {showDecimal(range[end])}, set by {setBy(range[end])}
            </li>
          ))}
          {baseline !== null && <li>baseline = {showDecimal(baseline)}</li>}
          {bound && <li>{describeBound(bound, run.value, range, data)}</li>}
        </ul>
      )}
      {run.repeats && <p>The median of these repeats counts: {run.repeats.map(showDecimal).join('; ')}.</p>}
      {run.lostMs !== undefined && (
        <p>
          The machine was busy and took {milliseconds(run.lostMs)} of this run's time, so its value may be worse than it
          should be.
        </p>
      )}
      <Figures>
        <Figure name="CPU time" value={milliseconds(run.cpuMs)} />
        <Figure name="Wall time" value={milliseconds(run.wallMs)} />
        <Figure name="Memory" value={run.memoryKiB === null ? '–' : `${(run.memoryKiB / 1024).toFixed(1)} MiB`} />
      </Figures>
      {plan && plan.violationCount > 0 && <Output title="Violations" text={violationLines(plan)} />}
      {run.staffDetail !== undefined && (
        <Output title="Checker’s message to staff" text={data.texts[run.staffDetail]} />
      )}
      {run.stderr !== undefined && <Output title="Standard error" text={data.texts[run.stderr]} />}
      {run.buildLog !== undefined && <Output title="Compiler output" text={data.texts[run.buildLog]} />}
    </div>
  );
}

function describeBound(
  { limit, best }: Bound,
  value: string | null,
  range: PageInstance['range'],
  { rules, words }: PageData,
): string {
  const [toLimit, gapToBest] = [limit ?? best, best].map((target) => gapOf(target, value, rules, range?.worst));
  const gap = showGap({ gap: toLimit, gapToBest });
  if (limit === null) return `The best known ${words.value} is ${showDecimal(best)}; the gap is ${gap}`;
  if (limit === best) return `The optimum is ${showDecimal(best)}; the gap is ${gap}`;
  return `The optimum lies between the best known ${showDecimal(best)} and the bound ${showDecimal(limit)}; the gap is ${gap}`;
}

function violationLines({ violations, violationCount }: SketchedOutput): string {
  const more = violationCount - violations.length;
  return [...violations.map(inert), ...(more > 0 ? [`and ${more} more`] : [])].join('\n');
}
