// What people change while the server runs. Each change waits its turn, and is logged with whose totals it moved.

import { message } from '../../messages/message.ts';
import type { Decision, DecisionOf, NewDecision } from '../../store/decisions.ts';
import type { Settings } from '../../store/facts.ts';
import { readSettings } from '../../store/read-facts.ts';
import { setViewsAside } from '../../store/views.ts';
import { causeOf } from '../../support/errors.ts';
import { SILENT } from '../../tournament/listener.ts';
import { amend } from '../../tournament/operations.ts';
import type { Options } from '../../tournament/options.ts';
import { revise } from '../../tournament/revise.ts';
import type { Classroom } from '../classroom.ts';
import { Refusal } from '../http/refusal.ts';
import { copyOfBoard, frozenAtOf, unstoredFreezeOf } from '../judging/freeze.ts';
import { chosenBy, judgedUploads } from '../judging/judged-only.ts';
import type { NewTeamChange } from '../teams/plan-change.ts';
import { differencesBetween, mayMoveGrades } from './differences.ts';

type Logged = DecisionOf<'amendment'>;

export interface Amendment extends Pick<Logged, 'action' | 'team' | 'file'> {
  readonly options: Options;
  /** By default, whatever the revision differs in. */
  readonly changes?: Logged['changes'];
}

const CHECK_MS = 1000;

export class Operations {
  private readonly classroom: Classroom;
  private readonly queueUrl: string | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(classroom: Classroom, queueUrl: string | undefined) {
    this.classroom = classroom;
    this.queueUrl = queueUrl;
  }

  /** Logs what the flags and the file have changed, and goes on with whatever the last server left unfinished. */
  async start(): Promise<void> {
    const { folder, tournament, decisions, moves, inTurn, warnings } = this.classroom;
    const [before, after] = readSettings(folder, () => {}, 2);
    const changes = after ? differencesBetween(before, after, tournament.facts.submissions) : [];
    if (changes.length > 0) {
      const { command: revision, totalsBefore: totals, lastSubmission: lastUpload } = tournament.settings;
      const decision = await decisions.add({ kind: 'amendment', by: 'serve', action: 'start', revision, changes });
      const earlier = moves.pending ?? (totals && { of: [], totals, unjudged: [], lastUpload });
      if (earlier && mayMoveGrades(changes.map(({ name }) => name))) await moves.after(earlier, [decision]);
    }
    const finish = async (): Promise<void> => {
      await moves.finish();
      if (this.classroom.live.forStudents().unfinished === 0) await this.storeOldFreeze();
    };
    this.timer = setInterval(() => {
      const isDue = (): boolean => moves.pending !== undefined || this.oldFreeze() !== null;
      inTurn(async () => {
        if (tournament.signal.aborted) return;
        this.classroom.queue.addFinals();
        if (isDue()) await finish();
        await this.classroom.publisher.followChanges();
      }).catch((error: unknown) => warnings.add(message('warning.not-logged', { cause: causeOf(error) })));
    }, CHECK_MS).unref();
  }

  stop(): void {
    clearInterval(this.timer);
  }

  /** Stores new settings, by the rules for repeating `run`. A mistake changes nothing. */
  amend(by: string, plan: (settings: Settings) => Amendment): Promise<void> {
    const { tournament, folder, decisions, moves, queue, warnings, inTurn } = this.classroom;
    return inTurn(async () => {
      const { options, ...logged } = plan(this.classroom.settings);
      await this.storeOldFreeze();
      const [stored, before] = [tournament.settings, await moves.before()];
      const given = { ...options, out: folder, queue: this.queueUrl };
      await revise(tournament, amend, given, { ...SILENT, warn: warnings.add });
      queue.addUnfinished();
      const { action, changes = differencesBetween(stored, tournament.settings, tournament.facts.submissions) } =
        logged;
      const isPlainSave = action === 'settings' || action === 'exception';
      if (isPlainSave && changes.length === 0) return;
      const decision = await decisions.add({ kind: 'amendment', by, revision: stored.command + 1, ...logged, changes });
      if (!isPlainSave || mayMoveGrades(changes.map(({ name }) => name))) await moves.after(before, [decision]);
    });
  }

  /** Stores decisions that may move grades. `plan` sees the class in its turn, and may throw to refuse. */
  decide(plan: () => readonly NewDecision[]): Promise<void> {
    return this.classroom.inTurn(() => this.store(plan(), true));
  }

  changeTeams(plan: () => NewTeamChange): Promise<NewTeamChange> {
    return this.classroom.inTurn(async () => {
      const change = plan();
      await this.store([change], ['move', 'add', 'remove'].includes(change.action));
      return change;
    });
  }

  /** Freezing a board that is frozen leaves it as it is. */
  freeze(by: string, frozen: boolean): Promise<void> {
    const { live, decisions, moves, inTurn } = this.classroom;
    return inTurn(async () => {
      if (frozen === (frozenAtOf(live.now().state) !== null)) return;
      if (frozen && !(await moves.finish())) throw new Refusal(409, message('freeze.regrading'));
      const judged = live.over(`to freeze ${Date.now()}`, chosenBy(judgedUploads(live)));
      await decisions.add({ kind: 'freeze', by, board: frozen ? copyOfBoard(judged, new Date().toISOString()) : null });
    });
  }

  private async store(planned: readonly NewDecision[], listsMoves: boolean): Promise<void> {
    const { folder, decisions, moves, queue } = this.classroom;
    await this.storeOldFreeze();
    const before = listsMoves && (await moves.before());
    const made: Decision[] = [];
    for (const decision of planned) made.push(await decisions.add(decision));
    setViewsAside(folder);
    if (!before) return;
    queue.addUnfinished();
    await moves.after(before, made);
  }

  private oldFreeze(): string | null {
    const { settings, decisions } = this.classroom;
    const at = unstoredFreezeOf({ settings, decisions: decisions.all() });
    return at !== null && Date.parse(at) <= Date.now() ? at : null;
  }

  private async storeOldFreeze(): Promise<void> {
    const { live, decisions } = this.classroom;
    const at = this.oldFreeze();
    if (at !== null) await decisions.add({ kind: 'freeze', by: 'staff', board: copyOfBoard(live.forStudents(), at) });
  }
}
