import type { PageData, PageRun, PageTeam } from '../../report/html/page-data.ts';

/** CPU time where the machine measured it, otherwise wall time. */
export function timeOf(run: PageRun | null): number | null {
  return run?.cpuMs ?? run?.wallMs ?? null;
}

export function timesOf({ runs }: PageTeam): number[] {
  return runs.flatMap((run) => timeOf(run) ?? []);
}

/** False where no program ran, as in a task of answers. */
export function hasTimes({ teams }: PageData): boolean {
  return teams.some(({ runs }) => runs.some((run) => timeOf(run) !== null));
}

export function milliseconds(time: number | null): string {
  return time === null ? '–' : `${time < 10 ? time.toFixed(1) : Math.round(time)} ms`;
}
