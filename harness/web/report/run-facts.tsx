import type { JSX } from 'preact';
import type { Text } from '../../messages/message.ts';
import { firstNames } from '../../messages/names.ts';
import { verdictText } from '../../messages/shown-verdict.ts';
import type { Bound } from '../../problems/problem.ts';
import type { SketchedOutput } from '../../problems/sketch.ts';
import { arithmeticOf, endNames } from '../../report/arithmetic.ts';
import { showGap } from '../../report/figures.ts';
import type { PageData, PageInstance, PageRun } from '../../report/html/page-data.ts';
import { calculationFrom } from '../../scoring/calculation.ts';
import { gapOf } from '../../scoring/gap.ts';
import { showDecimal } from '../../support/decimal.ts';
import { Figure, Figures } from '../components/figures.tsx';
import { Output } from '../components/output.tsx';
import { t } from '../locale.ts';
import { cellLook } from './heat-cell.ts';
import { milliseconds, timeOf } from './measures.ts';
import { RunOutput } from './run-output.tsx';
import type { ViewProps } from './selection.ts';
import { show } from './show.ts';
import { useUnpacked } from './use-unpacked.ts';

/** Why a run scored what it did. */
export function RunFacts({ data, selection, run }: ViewProps & { readonly run: PageRun }): JSX.Element {
  const instance = data.instances[selection.instance];
  const { range, bound, baseline } = instance;
  const { rules } = data;
  const plan = useUnpacked<SketchedOutput>(run.plan === undefined ? undefined : data.plans[run.plan]);
  const setBy = (value: string): Text => {
    const setters = data.teams.filter(({ runs }) => {
      const other = runs[selection.instance];
      return other?.value === value && other.rank !== null;
    });
    return setters.length > 0 ? firstNames(setters.map(({ name }) => name)) : t('report.another-team');
  };
  const team = data.teams[selection.team];
  const isGrouped = team.groups !== undefined;
  const calculation = isGrouped ? ({ by: 'groups' } as const) : calculationFrom(instance, run.value, run.rank, rules);
  const style = run.verdict === 'ok' ? 'shade-5' : cellLook(run, data.fullMarks).style;
  return (
    <div class="facts">
      <p>
        <span class={`badge ${style}`}>{show(verdictText(run.verdict))}</span>{' '}
        {run.reason ? show(run.reason) : run.detail !== undefined && data.texts[run.detail]}
      </p>
      <p class="formula">{show(arithmeticOf(run, calculation, rules))}</p>
      {range && !isGrouped && (
        <ul class="notes">
          {(['best', 'worst'] as const).map((end) => (
            <li key={end}>
              {t('report.set-by', {
                name: endNames(rules)[end],
                value: showDecimal(range[end]),
                teams: setBy(range[end]),
              })}
            </li>
          ))}
          {baseline !== null && <li>baseline = {showDecimal(baseline)}</li>}
          {bound && <li>{describeBound(bound, run.value, range, data)}</li>}
        </ul>
      )}
      {run.repeats && <p>{t('report.repeats', { values: run.repeats.map(showDecimal) })}</p>}
      {run.lostMs !== undefined && <p>{t('report.lost-time', { time: milliseconds(run.lostMs) })}</p>}
      {timeOf(run) !== null && (
        <Figures>
          <Figure name={t('report.cpu-time')} value={milliseconds(run.cpuMs)} />
          <Figure name={t('report.wall-time')} value={milliseconds(run.wallMs)} />
          <Figure
            name={t('runs.memory')}
            value={run.memoryKiB === null ? '–' : `${(run.memoryKiB / 1024).toFixed(1)} MiB`}
          />
        </Figures>
      )}
      {plan && plan.violationCount > 0 && <Output title={t('report.violations')} text={violationLines(plan)} />}
      <RunOutput data={data} run={run} />
      {run.staffDetail !== undefined && <Output title={t('report.for-staff')} text={data.texts[run.staffDetail]} />}
      {run.stderr !== undefined && <Output title={t('runs.stderr')} text={data.texts[run.stderr]} />}
      {run.buildLog !== undefined && <Output title={t('report.compiler')} text={data.texts[run.buildLog]} />}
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
  if (limit === null) return t('report.best-known', { value: words.value, best: showDecimal(best), gap });
  if (limit === best) return t('report.optimum', { best: showDecimal(best), gap });
  return t('report.optimum-between', { best: showDecimal(best), limit: showDecimal(limit), gap });
}

function violationLines({ violations, violationCount }: SketchedOutput): string {
  const more = violationCount - violations.length;
  return [...violations.map(show), ...(more > 0 ? [t('report.more-violations', { more })] : [])].join('\n');
}
