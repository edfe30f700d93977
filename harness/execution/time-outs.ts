import type { Ending } from './launcher.ts';
import type { RunLimits } from './limits.ts';

/** Decides which time-outs are run again alone, so that load never costs a team and a spinner never costs an hour. */
export class TimeOutHistory {
  private readonly confirmed = new Set<string>();

  /** A near miss is always in doubt; plain spinning or sleeping only until the program has done it alone. */
  inDoubt(program: string, ending: Ending, limits: RunLimits): boolean {
    const key = timeOutKey(program, ending, limits);
    return key === undefined || !this.confirmed.has(key);
  }

  hasSpun(program: string, limits: RunLimits): boolean {
    return this.confirmed.has(spinning(program, limits));
  }

  confirm(program: string, aloneEnding: Ending, limits: RunLimits): void {
    const key = timeOutKey(program, aloneEnding, limits);
    if (key !== undefined) this.confirmed.add(key);
  }
}

function spinning(program: string, { timeLimitSeconds }: RunLimits): string {
  return `${program} spins past ${timeLimitSeconds}`;
}

function timeOutKey(program: string, { stoppedBy, cpuMs }: Ending, limits: RunLimits): string | undefined {
  const { timeLimitSeconds } = limits;
  // With no CPU figure, a program starved by load looks just like one that spins.
  if (cpuMs === null) return undefined;
  if (stoppedBy === 'cpu') return spinning(program, limits);
  const barelyRan = cpuMs < 100 * timeLimitSeconds;
  return stoppedBy === 'wall' && barelyRan ? `${program} sleeps past ${timeLimitSeconds}` : undefined;
}
