import type { Ending } from './launcher.ts';
import type { RunLimits } from './limits.ts';

/** Decides which time-outs are run again alone, so that load never costs a team and a spinner never costs an hour. */
export class TimeOutHistory {
  private readonly confirmed = new Set<string>();

  /** A near miss is always in doubt; plain spinning or sleeping only until the program has done it alone. */
  inDoubt(program: string, ending: Ending, limits: RunLimits): boolean {
    const habit = habitOf(program, ending, limits);
    return habit === undefined || !this.confirmed.has(habit);
  }

  confirm(program: string, aloneEnding: Ending, limits: RunLimits): void {
    const habit = habitOf(program, aloneEnding, limits);
    if (habit !== undefined) this.confirmed.add(habit);
  }
}

function habitOf(program: string, { stoppedBy, cpuMs }: Ending, { timeLimitSeconds }: RunLimits): string | undefined {
  // With no CPU figure, a program starved by load looks just like one that spins.
  if (cpuMs === null) return undefined;
  if (stoppedBy === 'cpu') return `${program} spins past ${timeLimitSeconds}`;
  const barelyRan = cpuMs < 100 * timeLimitSeconds;
  return stoppedBy === 'wall' && barelyRan ? `${program} sleeps past ${timeLimitSeconds}` : undefined;
}
