import type { Host } from './host.ts';
import type { SlotPool } from './slot-pool.ts';

/** A machine's slots, and what confines the commands in them. */
export interface Slots {
  readonly host: Host;
  readonly pool: SlotPool;
}
