import { textTable } from '../report/text-table.ts';
import { inert } from '../support/inert-text.ts';
import { shellWord } from '../support/shell-word.ts';
import type { Effect, Tuning } from './api.ts';

const BARS = '█▇▆▅▄▃▂▁';
/** A value that loses less than this is about as good as the best. */
const SMALL_LOSS = 0.002;
/** Runs that could not have shown a loss this large do not show that a parameter has no effect. */
const NOTABLE_LOSS = 0.01;
const LIKELY_FAILURE = 0.5;

export function describeTuning({ best, runs, confirmation, effects }: Tuning): string {
  const table = textTable(
    [
      ['Parameter', 'left'],
      ['Best', 'right'],
      ['About as good', 'left'],
      ['Worst loses', 'right'],
      ['Across its values', 'left'],
    ],
    effects.map((effect) => [effect.name, String(best[effect.name]), ...cellsOf(effect)]),
  );
  return [
    table,
    `Estimated from ${runs} runs, for each parameter with the others at their best.\nA taller bar is better, × mostly fails, and ? was not tried.`,
    '',
    confirmation.sentence,
    inert(`To use them: ${parameterFlags(best)}`),
  ].join('\n');
}

export function parameterFlags(values: Tuning['best']): string {
  return Object.entries(values)
    .map(([name, value]) => `--param ${name}=${shellWord(String(value))}`)
    .join(' ');
}

function cellsOf(effect: Effect): string[] {
  const { resolution, values } = effect;
  const worst = Math.max(...values.filter(({ runs }) => runs > 0).map(({ loss }) => loss));
  if (worst < resolution && resolution > NOTABLE_LOSS) return ['unclear', '?', 'too few runs to tell'];
  return [goodValues(effect), percent(worst), profile(effect)];
}

function goodValues({ values }: Effect): string {
  const good = values.filter(({ loss, runs }) => loss < SMALL_LOSS && runs > 0);
  if (good.length === values.length) return 'any';
  if (good.length === 0) return '';
  const isRun = values.indexOf(good[good.length - 1]) - values.indexOf(good[0]) === good.length - 1;
  const isSpan =
    good.length > 2 && isRun && good.every(({ value }, at) => at === 0 || Number(value) > Number(good[at - 1].value));
  return isSpan ? `${good[0].value} to ${good[good.length - 1].value}` : good.map(({ value }) => value).join(', ');
}

function profile({ values }: Effect): string {
  const working = values.filter(({ failureChance }) => failureChance < LIKELY_FAILURE);
  const worst = Math.max(5 * SMALL_LOSS, ...working.map(({ loss }) => loss));
  const bars = values.map((each) => {
    if (each.runs === 0) return '?';
    return working.includes(each) ? BARS[Math.round(Math.sqrt(each.loss / worst) * (BARS.length - 1))] : '×';
  });
  if (values.some(({ value }) => typeof value === 'string'))
    return values.map(({ value }, at) => `${value} ${bars[at]}`).join('  ');
  return `${values[0].value} ${bars.join('')} ${values[values.length - 1].value}`;
}

function percent(fraction: number): string {
  return `${(100 * fraction).toFixed(1)}%`;
}
