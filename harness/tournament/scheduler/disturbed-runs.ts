import { isDisturbed } from '../../store/rulings.ts';
import { groupBy } from '../../support/group-by.ts';
import type { Tournament } from '../tournament.ts';
import type { NeededRun } from './needed-runs.ts';
import type { Scheduler } from './scheduler.ts';
import { TIERS } from './work.ts';

/** Under one revision of the settings. We cannot see whether a worker has room, so there a run is repeated once. */
const MOST_REPEATS = { here: 3, onWorkers: 1 };

interface Round {
  readonly runs: readonly NeededRun[];
  readonly atOnce: number;
  /** Whether other runs are waiting for a free core. */
  readonly needsRoom: boolean;
}

/** Makes runs that load disturbed again, behind all other work. On a machine that stays busy it soon gives up. */
export class DisturbedRuns {
  private readonly tournament: Tournament;
  private readonly scheduler: Scheduler;
  /** By `idOf`. */
  private readonly repeats = new Map<string, number>();
  /** The keys of the programs that have had a run repeated. */
  private readonly tried = new Set<string>();

  constructor(tournament: Tournament, scheduler: Scheduler) {
    this.tournament = tournament;
    this.scheduler = scheduler;
  }

  /** Repeats the disturbed ones among these runs. Resolves to whether some are left that a free core would let us repeat. */
  async repeat(among: () => readonly NeededRun[], onRound?: (runs: number) => void): Promise<boolean> {
    let round: Round = { runs: [], atOnce: 1, needsRoom: false };
    do {
      await this.scheduler.play({
        tier: () => TIERS.followUp,
        isRepeat: true,
        atOnce: () => round.atOnce,
        runs: async () => {
          round = await this.nextRound(among());
          for (const run of round.runs) {
            this.repeats.set(this.idOf(run), this.repeatsOf(run) + 1);
            this.tried.add(run.program.key);
          }
          if (round.runs.length > 0) onRound?.(round.runs.length);
          return round.runs;
        },
      });
    } while (round.runs.length > 0);
    return round.needsRoom;
  }

  private async nextRound(candidates: readonly NeededRun[]): Promise<Round> {
    const { judge } = this.tournament;
    const { runner } = judge;
    const { parallelism } = runner;
    const lookup = judge.lookup();
    const most = runner.freeCores ? MOST_REPEATS.here : MOST_REPEATS.onWorkers;
    const disturbed = candidates.filter((run) => isDisturbed(lookup.find(run)) && this.repeatsOf(run) < most);
    const due = [...new Map(disturbed.map((run) => [this.idOf(run), run])).values()];
    const room = due.length > 0 && runner.freeCores ? Math.min(parallelism, await runner.freeCores()) : parallelism;
    if (room === 0) return { runs: this.worthTryingWhileBusy(due), atOnce: parallelism, needsRoom: true };
    // Cores may look free and not be, as under a container's quota. Runs that fared no better with room go alone.
    return { runs: due, atOnce: due.every((run) => this.repeatsOf(run) > 0) ? 1 : room, needsRoom: false };
  }

  /** Without room, a repeat settles a run only by giving the same output. One run shows whether a program does. */
  private worthTryingWhileBusy(due: readonly NeededRun[]): NeededRun[] {
    return [...groupBy(due, ({ program }) => program.key)].flatMap(([key, runs]) => {
      if (runs.some((run) => this.repeatsOf(run) > 0)) return [];
      return this.tried.has(key) ? runs : runs[0];
    });
  }

  private repeatsOf(run: NeededRun): number {
    return this.repeats.get(this.idOf(run)) ?? 0;
  }

  private idOf({ program, instance, parameters, repeat }: NeededRun): string {
    return JSON.stringify([this.tournament.settings.command, program.key, instance.hash, parameters, repeat]);
  }
}
