import pLimit from 'p-limit';
import { membersOf } from '../course/team-identity.ts';
import { message } from '../messages/message.ts';
import type { UploadedFile } from '../programs/uploaded-files.ts';
import type { DecisionLog } from '../store/decision-log.ts';
import type { Settings, Submission } from '../store/facts.ts';
import { currentRound, hasFinals } from '../store/finals.ts';
import { publicationOf, takesLateUploads } from '../store/marking.ts';
import { type Paper, teamOfPaper } from '../store/papers.ts';
import { papersWithOwners, withTeamChanges } from '../store/team-changes.ts';
import { InputError } from '../support/errors.ts';
import { groupBy } from '../support/group-by.ts';
import type { Listener } from '../tournament/listener.ts';
import { serveOperation } from '../tournament/operations.ts';
import type { Options } from '../tournament/options.ts';
import { openTournament } from '../tournament/play-tournament.ts';
import { Scheduler } from '../tournament/scheduler/scheduler.ts';
import type { Tournament } from '../tournament/tournament.ts';
import { Publisher } from './grades/publisher.ts';
import { Refusal } from './http/refusal.ts';
import { Crashes } from './judging/crashes.ts';
import { LiveResults } from './judging/live-results.ts';
import { Moves } from './judging/moves.ts';
import { UploadQueue } from './judging/upload-queue.ts';
import type { Me } from './shared/api.ts';
import { Operations } from './staff/operations.ts';
import { Warnings } from './staff/warnings.ts';
import { checkHandouts } from './task/handouts.ts';
import { Trials } from './task/trials.ts';
import { requireQuota } from './teams/quota.ts';
import { isLate } from './views/course-view.ts';

export type Member = Me & { readonly team: string };

type PapersByTeam = ReadonlyMap<string, readonly Paper[]>;

/** A tournament that stays open: it takes uploads and staff's changes, and judges whatever then lacks a result. */
export class Classroom {
  readonly tournament: Tournament;
  /** The live round, which holds nothing of the final instances at any time. */
  readonly live: LiveResults;
  readonly publisher = new Publisher(this);
  readonly queue: UploadQueue;
  readonly moves: Moves;
  readonly crashes: Crashes;
  readonly trials = new Trials(this);
  readonly warnings: Warnings;
  readonly operations: Operations;
  /** Uploads and changes take turns, so that each is checked against the class as it then is. */
  readonly inTurn = pLimit(1);
  private readonly current: LiveResults;
  private readonly lastReceipts = new Map<string, number>();
  private grouped: { papers: readonly Paper[]; settings: Settings; byTeam: PapersByTeam } | undefined;

  static async open(given: Options, listener: Listener): Promise<Classroom> {
    if (given.replace)
      throw new InputError('--replace would take every upload out of play; serve a new class from another --out');
    const warnings = new Warnings(listener.warn);
    const options = {
      ...given,
      // Not even a stored setting lets strangers' programs out of the sandbox.
      sandbox: given.sandbox ?? 'required',
      queueTimeout: Number.POSITIVE_INFINITY,
      requireSettings: (settings: Settings) => checkHandouts(given.out ?? '', settings),
    };
    const tournament = await openTournament(options, { ...listener, warn: warnings.add }, serveOperation);
    try {
      const classroom = new Classroom(tournament, options, warnings);
      await classroom.operations.start();
      return classroom;
    } catch (error) {
      await tournament.close();
      throw error;
    }
  }

  private constructor(tournament: Tournament, options: Options, warnings: Warnings) {
    this.tournament = tournament;
    this.operations = new Operations(this, options.queue);
    this.warnings = warnings;
    const scheduler = new Scheduler(tournament);
    // A new paper can raise a finding.
    const workDone = (): number => scheduler.workDone + tournament.directory.papers.length;
    this.live = new LiveResults(tournament.directory, workDone);
    this.current = new LiveResults(tournament.directory, workDone, 'current');
    const graded = (): LiveResults => this.graded;
    this.queue = new UploadQueue(tournament, scheduler, this.live, graded, warnings.add);
    this.crashes = new Crashes(tournament, () => this.queue.waiting().length === 0);
    this.moves = new Moves(graded, this.queue, this.decisions);
    for (const { name, submissions } of this.live.now().state.teams) {
      const last = submissions.findLast(({ source }) => source === 'server');
      if (last?.receivedAt) this.lastReceipts.set(name, Date.parse(last.receivedAt));
    }
    this.queue.addUnfinished();
  }

  /** The round that grades come from. Show a student none of it without asking `finalsFor`. */
  get graded(): LiveResults {
    return currentRound(this.tournament.settings) === 'final' ? this.current : this.live;
  }

  get folder(): string {
    return this.tournament.directory.folder;
  }

  /** With today's teams in the roster. */
  get settings(): Settings {
    return withTeamChanges(this.tournament.settings, this.decisions.all());
  }

  get decisions(): DecisionLog {
    return this.tournament.directory.decisions;
  }

  /** Oldest first. */
  get papers(): readonly Paper[] {
    return papersWithOwners(this.tournament.directory.papers, this.decisions.all());
  }

  /** Each team's papers, oldest first. A team that has left the roster is among them. */
  papersByTeam(): PapersByTeam {
    const { papers } = this.tournament.directory;
    const { settings } = this;
    if (this.grouped?.papers !== papers || this.grouped.settings !== settings)
      this.grouped = { papers, settings, byTeam: groupBy(this.papers, (paper) => teamOfPaper(paper, settings.roster)) };
    return this.grouped.byTeam;
  }

  /** The ids of a team's members today. */
  membersOf(team: string): string[] {
    return membersOf(team, this.settings.roster);
  }

  /** The submission is on the disk when this resolves. */
  handIn(me: Member, files: readonly UploadedFile[], receivedAt: Date): Promise<Submission> {
    return this.inTurn(async () => {
      const members = this.requireStillInTeam(me);
      this.requireUnseenFinals(me.team, receivedAt);
      this.requireInterval(me.team, receivedAt);
      requireQuota(this, me.team, files);
      const { submissions } = this.tournament.directory;
      const id = submissions.size + 1;
      try {
        return await this.tournament.addSubmission({
          source: 'server',
          // Without the file's name, which is the student's to choose, so that `ignore` never matches it by chance.
          origin: `upload-${id}`,
          uploader: { label: me.id, ids: [me.id], name: null, team: me.team, members },
          receivedAt: receivedAt.toISOString(),
          sequence: id,
          markedLate: false,
          files,
          unused: [],
          fault: null,
          notes: [],
        });
      } finally {
        // If only the last flush failed, it is stored all the same.
        if (submissions.has(id)) {
          this.lastReceipts.set(me.team, receivedAt.getTime());
          this.queue.add(id, me.team);
        }
      }
    });
  }

  /** The paper is on the disk when this resolves. */
  handInPaper(me: Member, facts: Pick<Paper, 'file' | 'receivedAt' | 'pages' | 'notes'>, pdf: Buffer): Promise<Paper> {
    return this.inTurn(() => {
      const members = this.requireStillInTeam(me);
      requireQuota(this, me.team);
      return this.tournament.directory.addPaper({ team: me.team, member: me.id, members, ...facts }, pdf);
    });
  }

  async close(): Promise<void> {
    this.operations.stop();
    await Promise.all([this.crashes.close(), this.tournament.close()]);
  }

  /** The instant from which the team may upload again, or null if it may at `now`. */
  nextUploadAt(team: string, now = Date.now()): number | null {
    const { interval } = this.settings;
    const next = (this.lastReceipts.get(team) ?? Number.NEGATIVE_INFINITY) + 1000 * interval;
    return interval > 0 && next > now ? next : null;
  }

  /** Gives the members of the sender's team. Staff may have moved the sender while the file was on its way. */
  private requireStillInTeam({ id, team }: Member): string[] {
    const members = this.membersOf(team);
    if (!members.includes(id)) throw new Refusal(409, message('teams.moved-meanwhile'));
    return members;
  }

  /** With the grades, a team that may hand in late has seen how it did on the final instances. */
  private requireUnseenFinals(team: string, at: Date): void {
    if (!hasFinals(this.settings) || !publicationOf(this.decisions.all())) return;
    const exception = this.live.now().teamNamed(team)?.exception;
    if (
      takesLateUploads(exception) &&
      isLate(this.settings, exception)({ receivedAt: at.toISOString(), markedLate: false })
    )
      throw new Refusal(409, message('refusal.closed-after-final'));
  }

  private requireInterval(team: string, at: Date): void {
    const next = this.nextUploadAt(team, at.getTime());
    if (next === null) return;
    const { interval } = this.settings;
    const seconds = Math.ceil((next - at.getTime()) / 1000);
    throw new Refusal(429, message('refusal.too-soon', { interval, seconds }), seconds);
  }
}
