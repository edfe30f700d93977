import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { planSvg } from '../../problems/depot/map/plan-svg.ts';
import type { Sites } from '../../problems/depot/map/sketch.ts';
import { grouped } from '../../support/numbers.ts';
import type { CheckedPlan, PageData, PageRun } from '../html/page-data.ts';
import { useUnpacked } from './use-unpacked.ts';

interface PlanFigureProps {
  readonly data: PageData;
  readonly instance: number;
  readonly run: PageRun;
  readonly caption: string;
}

/** A plan's map above the parts of its profit. */
export function PlanFigure({ data, instance, run, caption }: PlanFigureProps): JSX.Element {
  const sites = useUnpacked<Sites>(data.instances[instance].sites);
  const plan = useUnpacked<CheckedPlan>(run.plan === undefined ? undefined : data.plans[run.plan]);
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // The drawing holds numbers only.
    if (holder.current) holder.current.innerHTML = sites && plan?.sketch ? planSvg(sites, plan.sketch) : '';
  }, [sites, plan]);
  const parts = plan?.breakdown;
  const amounts = [
    ['Revenue', parts?.revenue],
    ['− Shipping', parts?.shipping],
    ['− Centre cost', parts?.centreCost],
    ['− Store cost', parts?.storeCost],
    ['= Profit', run.profit],
  ] as const;
  return (
    <figure>
      <figcaption title={caption}>{caption}</figcaption>
      {run.plan === undefined ? (
        <p class="omission">This plan is not in the page.</p>
      ) : (
        <div class="map" ref={holder} />
      )}
      {run.profit !== null && run.plan !== undefined && (
        <table class="parts">
          <tbody>
            {amounts.map(([name, amount]) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                <td>{typeof amount === 'number' && grouped(amount)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </figure>
  );
}
