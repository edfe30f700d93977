import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { SketchedOutput } from '../../problems/sketch.ts';
import { sketchSvg } from '../../problems/sketch-svg.ts';
import type { Packed, PageData, PageRun } from '../../report/html/page-data.ts';
import { capitalised } from '../../support/capitalised.ts';
import { showDecimal } from '../../support/decimal.ts';
import { currentLocale, t, translate } from '../locale.ts';
import { useUnpacked } from './use-unpacked.ts';

interface PlanFigureProps {
  readonly data: PageData;
  readonly instance: number;
  readonly run: PageRun;
  readonly caption: string;
}

/** An output's map or picture, above its value and the parts of that. */
export function PlanFigure({ data, instance, run, caption }: PlanFigureProps): JSX.Element {
  const { words, plans, pictures } = data;
  const plan = useUnpacked<SketchedOutput>(run.plan === undefined ? undefined : plans[run.plan]);
  const parts = (plan?.parts ?? []).map(([label, amount]) => [translate(label), amount] as const);
  const amounts = [
    ...parts,
    [`${parts.length > 0 ? '= ' : ''}${capitalised(translate(words.value))}`, run.value] as const,
  ];
  const isLeftOut = run.plan === undefined && run.picture === undefined && plans.length + pictures.length > 0;
  return (
    <figure>
      <figcaption>{caption}</figcaption>
      {isLeftOut && <p class="aside">{t('report.output-left-out', { output: words.output })}</p>}
      {run.plan !== undefined && <SketchedMap backdrop={data.instances[instance].backdrop} plan={plan} />}
      {run.picture !== undefined && <img class="picture" src={pictures[run.picture]} alt={caption} />}
      {run.value !== null && (
        <table class="parts">
          <tbody>
            {amounts.map(([name, amount]) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                <td>{showDecimal(String(amount))}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </figure>
  );
}

function SketchedMap(props: { readonly backdrop?: Packed; readonly plan?: SketchedOutput }): JSX.Element {
  const backdrop = useUnpacked<object>(props.backdrop);
  const sketch = props.plan?.sketch;
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // The drawing holds numbers only.
    if (holder.current) holder.current.innerHTML = backdrop && sketch ? sketchSvg(backdrop, sketch, translate) : '';
  }, [backdrop, sketch, currentLocale()]);
  return <div class="map" ref={holder} />;
}
