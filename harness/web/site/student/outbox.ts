// Sends a student's files one after another, whichever page is open, and finds out what became of each.
import { useEffect, useState } from 'preact/hooks';
import { hasCode, message, type Text } from '../../../messages/message.ts';
import { actingAs, Failure, whyFailed } from '../requests.ts';

export type Destination = 'submissions' | 'reports' | 'trial';

/** What the server made of something. */
export interface Arrival {
  readonly outcome: Text;
  /** The page that shows it. */
  readonly link?: string;
}

export interface Parcel {
  readonly to: Destination;
  readonly name: Text;
  /** Whether this is the same thing again, as from a double tap. */
  readonly content: string | Uint8Array;
  send(): Promise<Arrival>;
  /** Asks the server whether it has this, after `send` got no answer. */
  find?(): Promise<Arrival | undefined>;
}

export interface Delivery extends Arrival {
  readonly id: number;
  readonly person: string | undefined;
  readonly parcel: Parcel;
  readonly status: 'waiting' | 'sending' | 'arrived' | 'failed';
  /** Whether sending the same again might work. */
  readonly mayRetry?: boolean;
  readonly changedAt: number;
}

const DOUBLE_TAP_MS = 1500;
const LOOKS = 4;
const LOOK_PAUSE_MS = 1500;

let deliveries: readonly Delivery[] = [];
let lastId = 0;
let queue = Promise.resolve();
const listeners = new Set<() => void>();

addEventListener('beforeunload', (event) => {
  if (deliveries.some(isUnderWay)) event.preventDefault();
});

/** The deliveries of the person whom the page shows, oldest first. */
export function useDeliveries(): Delivery[] {
  const [, setChanges] = useState(0);
  useEffect(() => {
    const listener = (): void => setChanges((count) => count + 1);
    listeners.add(listener);
    listener();
    return () => void listeners.delete(listener);
  }, []);
  return deliveries.filter(({ person }) => person === actingAs());
}

export function post(parcel: Parcel): void {
  const person = actingAs();
  const isBeside = (other: Delivery): boolean => other.person === person && other.parcel.to === parcel.to;
  const last = deliveries.findLast(isBeside);
  const isRecent =
    last && (isUnderWay(last) || (last.status === 'arrived' && Date.now() - last.changedAt < DOUBLE_TAP_MS));
  if (isRecent && isSame(last.parcel, parcel)) return;
  const outcome = message('send.waiting', { file: parcel.name });
  const delivery: Delivery = { id: ++lastId, person, parcel, status: 'waiting', outcome, changedAt: Date.now() };
  setDeliveries([...deliveries.filter((other) => isUnderWay(other) || !isBeside(other)), delivery]);
  queue = queue.then(() => deliver(delivery));
}

export function dismiss({ id }: Delivery): void {
  setDeliveries(deliveries.filter((other) => other.id !== id));
}

function isUnderWay({ status }: Delivery): boolean {
  return status === 'waiting' || status === 'sending';
}

async function deliver({ id, person, parcel }: Delivery): Promise<void> {
  const file = parcel.name;
  const update = (changes: Partial<Delivery>): void =>
    setDeliveries(deliveries.map((one) => (one.id === id ? { ...one, ...changes, changedAt: Date.now() } : one)));
  const refuse = (cause: Text, mayRetry: boolean): void => {
    const outcome = message(parcel.to === 'trial' ? 'trial.refused' : 'send.refused', { file, cause });
    update({ status: 'failed', outcome, mayRetry });
  };
  // It waited while somebody else signed in, and must not go in their name.
  if (actingAs() !== person) return refuse(message('refusal.other-person'), true);
  update({ status: 'sending', outcome: message('send.sending', { file }) });
  try {
    update({ status: 'arrived', ...(await parcel.send()) });
  } catch (error) {
    const status = error instanceof Failure ? error.status : 400;
    const cause = whyFailed(error);
    // A count of seconds would soon be untrue, and the box for handing in counts down by itself.
    if (hasCode(cause, 'refusal.too-soon')) return refuse(message('send.too-soon'), true);
    if (!parcel.find || (status !== null && status < 500)) return refuse(cause, ![400, 413, 422].includes(status ?? 0));
    update({ outcome: message('send.unknown', { file }) });
    const arrival = await lookFor(parcel, () => actingAs() === person);
    if (arrival) update({ status: 'arrived', ...arrival });
    else if (status !== null) refuse(cause, true);
    else update({ status: 'failed', outcome: message('send.not-arrived', { file }), mayRetry: true });
  }
}

/** The server may still be storing it, so it is asked a few times. A look that gets no answer does not count. */
async function lookFor(parcel: Parcel, isWanted: () => boolean): Promise<Arrival | undefined> {
  for (let looks = 0; looks < LOOKS && isWanted(); ) {
    try {
      const arrival = await parcel.find?.();
      if (arrival) return arrival;
      looks++;
    } catch (error) {
      if (!(error instanceof Failure) || error.status !== null) looks++;
    }
    await new Promise((resolve) => setTimeout(resolve, LOOK_PAUSE_MS));
  }
  return undefined;
}

function isSame(one: Parcel, other: Parcel): boolean {
  const [a, b] = [one.content, other.content];
  if (typeof a === 'string' || typeof b === 'string') return a === b;
  return one.name === other.name && a.length === b.length && a.every((byte, at) => byte === b[at]);
}

function setDeliveries(next: readonly Delivery[]): void {
  deliveries = next;
  for (const listener of listeners) listener();
}
