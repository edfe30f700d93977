import { taskOf } from '../../problems/tasks/tasks.ts';
import type { Crash } from '../../replay/crash.ts';
import { CrashDiagnoser } from '../../replay/crash-diagnoser.ts';
import { readBlob } from '../../store/blobs.ts';
import type { Result, StoredInstance, StoredProgram } from '../../store/facts.ts';
import { limitsOf } from '../../store/result-key.ts';
import { instanceReader } from '../../store/stored-instance.ts';
import { readProgram } from '../../store/stored-program.ts';
import { contentHash } from '../../support/hash.ts';
import type { Tournament } from '../../tournament/tournament.ts';

/** Finds the line on which a program crashed, when somebody looks at the run and no upload waits for the cores. */
export class Crashes {
  private readonly tournament: Tournament;
  private readonly isIdle: () => boolean;
  /** Undefined with workers, since this machine then runs no program. */
  private readonly diagnoser: CrashDiagnoser | undefined;
  private readonly known = new Map<string, Crash | null>();
  private isBusy = false;

  constructor(tournament: Tournament, isIdle: () => boolean) {
    const slots = tournament.runner?.slots;
    this.tournament = tournament;
    this.isIdle = isIdle;
    this.diagnoser = slots && new CrashDiagnoser(slots.host, slots.pool);
  }

  /** What is known now. A page asks again every few seconds. */
  of(program: StoredProgram, instance: StoredInstance, result: Result): Crash | null {
    const key = program.key + instance.hash + result.conditions;
    if (!this.known.has(key) && !this.isBusy && this.isIdle()) {
      this.isBusy = true;
      // The verdict stands without it.
      void this.diagnose(program, instance, result)
        .catch(() => null)
        .then((crash) => {
          this.known.set(key, crash);
          this.isBusy = false;
        });
    }
    return this.known.get(key) ?? null;
  }

  async close(): Promise<void> {
    await this.diagnoser?.close();
  }

  private async diagnose(program: StoredProgram, instance: StoredInstance, result: Result): Promise<Crash | null> {
    const { plan, parameters, repeat } = result;
    if (this.diagnoser === undefined) return null;
    const { settings, directory } = this.tournament;
    const output = plan === null ? Buffer.alloc(0) : readBlob(directory.folder, 'plans', plan);
    const text = taskOf(settings).inputBehind(instanceReader(directory.folder)(instance), output);
    if (text === undefined) return null;
    return await this.diagnoser.diagnose({
      program: readProgram(directory.folder, program, ''),
      input: { hash: contentHash(text), text },
      limits: limitsOf(settings),
      seed: settings.seed,
      parameters,
      repeat,
    });
  }
}
