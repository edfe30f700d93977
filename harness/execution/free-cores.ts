import { cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { sum } from '../support/sum.ts';
import { readText } from './system-file.ts';

const WATCH_MS = 200;
/** A core that is idle for this share of the time counts as free. */
const FREE_SHARE = 0.75;

/** Watches the cores that we may use for a moment, and says how many nothing else is using. */
export async function freeCores(): Promise<number> {
  const allowed = /^Cpus_allowed_list:\s*(.*)$/m.exec(readText('/proc/self/status'))?.[1];
  const isAllowed = (core: number): boolean => allowed === undefined || isListed(core, allowed);
  const idleMs = (): number => sum(cpus().map(({ times }, core) => (isAllowed(core) ? times.idle : 0)));
  const [before, started] = [idleMs(), performance.now()];
  await sleep(WATCH_MS);
  return Math.floor((idleMs() - before) / (performance.now() - started) + 1 - FREE_SHARE);
}

/** The list is in the kernel's form, such as `0-3,8`. */
function isListed(core: number, list: string): boolean {
  return list.split(',').some((range) => {
    const [first, last = first] = range.split('-').map(Number);
    return core >= first && core <= last;
  });
}
