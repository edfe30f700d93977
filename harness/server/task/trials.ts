import pLimit from 'p-limit';
import { bareReceipt } from '../../intake/upload.ts';
import type { TriedRun } from '../../judge/judge.ts';
import { because } from '../../messages/explained.ts';
import { message } from '../../messages/message.ts';
import type { UploadedFile } from '../../programs/uploaded-files.ts';
import { judgedRunOf } from '../../results/results.ts';
import type { StoredInstance } from '../../store/facts.ts';
import { causeOf } from '../../support/errors.ts';
import { MIB } from '../../support/sizes.ts';
import { Staging } from '../../tournament/staging.ts';
import type { Classroom, Member } from '../classroom.ts';
import type { TrialView } from '../shared/task-api.ts';
import { reasonForStudents } from '../views/secret-detail.ts';

export interface KeptRun extends TriedRun {
  /** Whether only the start of the output is kept. */
  readonly isCut?: boolean;
}

interface Trial {
  view: TrialView;
  /** By instance. */
  readonly runs: Map<string, KeptRun>;
  /** Dropped once it is read or replaced, so that a person's waiting trials hold one file between them. */
  file: UploadedFile | undefined;
}

/** Of one trial's outputs together. Past it only the start of each is kept. */
const KEPT_BYTES = MIB;
const KEPT_START = 8192;

/** Judges a file on the samples without handing it in. Nothing is stored: each person's last trial is in memory. */
export class Trials {
  private readonly classroom: Classroom;
  private readonly latest = new Map<string, Trial>();
  /** Trials take turns, a run at a time, so that uploads that count keep the other cores. */
  private readonly inTurn = pLimit(1);
  private count = 0;

  constructor(classroom: Classroom) {
    this.classroom = classroom;
  }

  /** It takes the place of this person's last trial, and ends that one. */
  start(me: Member, file: UploadedFile, samples: readonly StoredInstance[]): TrialView {
    const view: TrialView = {
      id: ++this.count,
      file: file.path,
      status: 'running',
      samples: samples.map(({ name }) => name),
      runs: [],
      valueName: this.classroom.settings.problem.valueName,
      buildLog: '',
      remarks: [],
    };
    const trial: Trial = { view, runs: new Map(), file };
    const replaced = this.latest.get(me.id);
    if (replaced) replaced.file = undefined;
    this.latest.set(me.id, trial);
    void this.judge(me, trial, samples).then(
      () => update(trial, { status: 'done' }),
      (error: unknown) => {
        update(trial, { status: 'failed' });
        if (!this.classroom.tournament.signal.aborted)
          this.classroom.warnings.add(message('warning.trial-failed', { cause: causeOf(error) }));
      },
    );
    return view;
  }

  viewFor(person: string): TrialView | null {
    return this.latest.get(person)?.view ?? null;
  }

  runFor(person: string, instance: string): KeptRun | undefined {
    return this.latest.get(person)?.runs.get(instance);
  }

  private async judge(me: Member, trial: Trial, samples: readonly StoredInstance[]): Promise<void> {
    const { tournament } = this.classroom;
    const isWanted = (): boolean => this.latest.get(me.id) === trial && !tournament.signal.aborted;
    const program = await this.inTurn(async () => {
      const { file } = trial;
      trial.file = undefined;
      if (file === undefined) return undefined;
      // The staging is never stored.
      const staging = new Staging(tournament.facts);
      const receipt = { ...bareReceipt(me.id), source: 'server', origin: 'trial' } as const;
      const submission = staging.addUpload({ ...receipt, files: [file], unused: [], fault: null, notes: [] });
      const main = this.classroom.live.now().teamNamed(me.team)?.exception?.main;
      const stored = await staging.prepare(submission, tournament.settings, main);
      update(trial, { remarks: stored.notes });
      return staging.programsOf([stored])[0];
    });
    let room = KEPT_BYTES;
    for (const instance of samples) {
      const run = await this.inTurn(() =>
        program && isWanted() ? tournament.judge.tryOut({ team: me.team, program }, instance) : undefined,
      );
      if (run === undefined) return;
      room -= run.output.length;
      trial.runs.set(
        instance.name,
        room >= 0 ? run : { ...run, output: Buffer.from(run.output.subarray(0, KEPT_START)), isCut: true },
      );
      const shown = {
        ...judgedRunOf(me.team, instance.name, run.result),
        ...because(reasonForStudents(run.result, true)),
      };
      update(trial, { runs: [...trial.view.runs, shown], buildLog: run.buildLog });
    }
  }
}

function update(trial: Trial, changes: Partial<TrialView>): void {
  trial.view = { ...trial.view, ...changes };
}
