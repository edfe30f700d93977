import { isDisturbed } from '../../store/rulings.ts';
import { groupBy } from '../../support/group-by.ts';
import type { Tournament } from '../tournament.ts';
import type { NeededRun } from './needed-runs.ts';
import type { Scheduler } from './scheduler.ts';
import { TIERS } from './work.ts';

/** Under one revision of the settings. We cannot see whether a worker has a free core, so there a run is made again once. */
const MOST_RETRIES = { here: 3, onWorkers: 1 };

interface Pass {
  readonly runs: readonly NeededRun[];
  readonly atOnce: number;
  /** Whether other runs are waiting for a free core. */
  readonly needsFreeCore: boolean;
}

/** Makes runs that load disturbed again, behind all other work. On a machine that stays busy it soon gives up. */
export class DisturbedRuns {
  private readonly tournament: Tournament;
  private readonly scheduler: Scheduler;
  /** By `idOf`. */
  private readonly retries = new Map<string, number>();
  /** The keys of the programs that have had a run made again. */
  private readonly tried = new Set<string>();

  constructor(tournament: Tournament, scheduler: Scheduler) {
    this.tournament = tournament;
    this.scheduler = scheduler;
  }

  /** Retries the disturbed ones among these runs. Resolves to whether some are left that wait for a free core. */
  async retry(among: () => readonly NeededRun[], onPass?: (runs: number) => void): Promise<boolean> {
    let pass: Pass = { runs: [], atOnce: 1, needsFreeCore: false };
    do {
      await this.scheduler.play({
        tier: () => TIERS.followUp,
        isRetry: true,
        atOnce: () => pass.atOnce,
        runs: async () => {
          pass = await this.nextPass(among());
          for (const run of pass.runs) {
            this.retries.set(this.idOf(run), this.retriesOf(run) + 1);
            this.tried.add(run.program.key);
          }
          if (pass.runs.length > 0) onPass?.(pass.runs.length);
          return pass.runs;
        },
      });
    } while (pass.runs.length > 0);
    return pass.needsFreeCore;
  }

  private async nextPass(candidates: readonly NeededRun[]): Promise<Pass> {
    const { judge } = this.tournament;
    const { runner } = judge;
    const { parallelism } = runner;
    const lookup = judge.lookup();
    const most = runner.freeCores ? MOST_RETRIES.here : MOST_RETRIES.onWorkers;
    const disturbed = candidates.filter((run) => isDisturbed(lookup.find(run)) && this.retriesOf(run) < most);
    const due = [...new Map(disturbed.map((run) => [this.idOf(run), run])).values()];
    const cores = due.length > 0 && runner.freeCores ? Math.min(parallelism, await runner.freeCores()) : parallelism;
    if (cores === 0) return { runs: this.worthTryingWhileBusy(due), atOnce: parallelism, needsFreeCore: true };
    // Cores may look free and not be, as under a container's quota. So runs that were disturbed again go one at a time.
    return { runs: due, atOnce: due.every((run) => this.retriesOf(run) > 0) ? 1 : cores, needsFreeCore: false };
  }

  /** With no free core, a retry confirms a run only by giving the same output. One run shows whether a program does. */
  private worthTryingWhileBusy(due: readonly NeededRun[]): NeededRun[] {
    return [...groupBy(due, ({ program }) => program.key)].flatMap(([key, runs]) => {
      if (runs.some((run) => this.retriesOf(run) > 0)) return [];
      return this.tried.has(key) ? runs : runs[0];
    });
  }

  private retriesOf(run: NeededRun): number {
    return this.retries.get(this.idOf(run)) ?? 0;
  }

  private idOf({ program, instance, parameters, repeat }: NeededRun): string {
    return JSON.stringify([this.tournament.settings.command, program.key, instance.hash, parameters, repeat]);
  }
}
