import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { t, translate } from '../../locale.ts';
import { type Delivery, type Destination, dismiss, post, useDeliveries } from './outbox.ts';

/** What became of each file that was sent there. */
export function Deliveries({ to }: { readonly to: Destination }): JSX.Element {
  const shown = useDeliveries().filter(({ parcel, outcome }) => parcel.to === to && outcome !== '');
  return <DeliveryList deliveries={shown} />;
}

/** A file that is still on its way, or was refused, stays in sight on every page. */
export function OtherDeliveries({ except }: { readonly except?: Destination }): JSX.Element | null {
  const shown = useDeliveries().filter(({ parcel, status }) => parcel.to !== except && status !== 'arrived');
  return shown.length > 0 ? <DeliveryList deliveries={shown} /> : null;
}

function DeliveryList({ deliveries }: { readonly deliveries: readonly Delivery[] }): JSX.Element {
  return (
    <div role="status">
      {deliveries.map((delivery) =>
        delivery.status === 'failed' ? (
          <Failed key={delivery.id} delivery={delivery} />
        ) : (
          <p key={delivery.id} class="outcome">
            {delivery.link ? <a href={delivery.link}>{translate(delivery.outcome)}</a> : translate(delivery.outcome)}
          </p>
        ),
      )}
    </div>
  );
}

function Failed({ delivery }: { readonly delivery: Delivery }): JSX.Element {
  const line = useRef<HTMLParagraphElement>(null);
  useEffect(() => line.current?.scrollIntoView({ block: 'nearest' }), []);
  return (
    <p ref={line} class="banner">
      {translate(delivery.outcome)}{' '}
      {delivery.mayRetry && (
        <button type="button" onClick={() => post(delivery.parcel)}>
          {t('send.again')}
        </button>
      )}{' '}
      <button type="button" onClick={() => dismiss(delivery)}>
        {t('site.dismiss')}
      </button>
    </p>
  );
}
