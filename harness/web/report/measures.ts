import type { PageRun, PageTeam } from '../../report/html/page-data.ts';

/** CPU time where the machine measured it, otherwise wall time. */
export function timeOf(run: PageRun | null): number | null {
  return run?.cpuMs ?? run?.wallMs ?? null;
}

export function timesOf({ runs }: PageTeam): number[] {
  return runs.flatMap((run) => timeOf(run) ?? []);
}

export function milliseconds(time: number | null): string {
  return time === null ? '–' : `${time < 10 ? time.toFixed(1) : Math.round(time)} ms`;
}
